#include "core/question/read/class_lookup.h"

#include <algorithm>
#include <array>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/types/class_table.h"
#include "core/types/edition.h"

namespace jternary {
namespace {

std::string_view lastSegment(std::string_view name) { return name.substr(name.rfind('.') + 1); }

/// A simple name means a class of the first group that has one. So `Date` and `Signature` keep the meaning
/// that they have in links made when only the java.base of Java 17 was known.
struct NameGroup {
  JdkPart part;
  int lastRelease;
};
constexpr std::array<NameGroup, 4> kNameGroups{{{JdkPart::Base, 17},
                                                {JdkPart::Sql, kNewestLibrary},
                                                {JdkPart::Base, kNewestLibrary},
                                                {JdkPart::Others, kNewestLibrary}}};

/// `Entry` stands for `Map.Entry` too, if no class has that whole name.
std::vector<const ClassInfo*> candidatesIn(NameGroup group, std::string_view name, bool asMember) {
  std::vector<const ClassInfo*> candidates;
  for (const ClassTable::Entry& entry :
       ClassTable::entries(group.part, asMember ? "" : concat({name, " "}))) {
    if (!entry.isPublic || entry.release > group.lastRelease || (asMember && lastSegment(entry.name) != name))
      continue;
    candidates.push_back(jdkClasses().find(group.part, entry.packageName, entry.name));
    // java.lang is always imported, so it wins as it does in source.
    if (entry.packageName == "java.lang" && !asMember) return {candidates.back()};
  }
  return candidates;
}

std::vector<const ClassInfo*> candidatesFor(std::string_view name) {
  if (const ClassInfo* qualified = jdkClasses().find(name); qualified != nullptr && qualified->isPublic)
    return {qualified};
  for (const NameGroup group : kNameGroups) {
    for (const bool asMember : {false, true}) {
      std::vector<const ClassInfo*> candidates = candidatesIn(group, name, asMember);
      if (!candidates.empty()) return candidates;
    }
  }
  return {};
}

std::vector<std::string> nearestNames(std::string_view name) {
  constexpr std::size_t kMostSuggestions = 3;
  const std::string_view wanted = lastSegment(name);
  std::size_t best = std::min<std::size_t>(3, (wanted.size() + 2) / 3);
  std::vector<std::string> nearest;
  const auto consider = [&](std::string_view simple, const auto& spelling) {
    if (simple.size() > wanted.size() + best || wanted.size() > simple.size() + best) return;
    const std::size_t distance = editDistance(wanted, simple);
    if (distance < best) nearest.clear();
    best = std::min(best, distance);
    if (distance == best && nearest.size() < kMostSuggestions) addIfAbsent(nearest, std::string(spelling()));
  };
  for (const Primitive primitive : kPrimitives)
    consider(keyword(primitive), [&] { return keyword(primitive); });
  consider("null", [] { return "null"; });
  for (const JdkPart part : {JdkPart::Base, JdkPart::Sql}) {
    for (const ClassTable::Entry& entry : ClassTable::entries(part)) {
      if (!entry.isPublic) continue;
      consider(lastSegment(entry.name), [&] {
        return wanted == name ? std::string(entry.name) : concat({entry.packageName, ".", entry.name});
      });
    }
  }
  if (nearest.empty() && name == "bool") nearest.emplace_back("boolean");
  return nearest;
}

}  // namespace

Result<const ClassInfo*> lookUpClass(std::string_view name) {
  const std::vector<const ClassInfo*> candidates = candidatesFor(name);
  if (candidates.size() == 1) return candidates.front();
  if (!candidates.empty()) {
    std::vector<std::string> names;
    names.reserve(candidates.size());
    for (const ClassInfo* candidate : candidates) names.push_back(candidate->qualifiedName());
    return Error{concat({quoteInput(name), " is ambiguous: write ", join(names, " or ")})};
  }
  if (name == "void") return Error{"void is not the type of any value"};
  const std::vector<std::string> nearest = nearestNames(name);
  return Error{concat({"unknown type ", quoteInput(name),
                       nearest.empty() ? "; the known classes are public ones of the JDK"
                                       : "; did you mean " + join(nearest, " or ") + "?"})};
}

}  // namespace jternary
