#include "core/question/read/class_lookup.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/types/class_table.h"

namespace jternary {
namespace {

std::string_view lastSegment(std::string_view name) { return name.substr(name.rfind('.') + 1); }

std::vector<const ClassInfo*> candidatesFor(std::string_view name) {
  std::vector<const ClassInfo*> candidates = javaBase().named(name);
  if (const ClassInfo* qualified = javaBase().find(name)) candidates.push_back(qualified);
  std::erase_if(candidates, [](const ClassInfo* info) { return !info->isPublic; });
  // java.lang is always imported, so it wins as it does in source.
  for (const ClassInfo* candidate : candidates) {
    if (candidate->packageName == "java.lang") return {candidate};
  }
  if (!candidates.empty()) return candidates;
  for (const ClassTable::Entry& entry : javaBase().entries()) {
    if (entry.isPublic && lastSegment(entry.name) == name)
      candidates.push_back(javaBase().find(entry.packageName, entry.name));
  }
  return candidates;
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
  for (const ClassTable::Entry& entry : javaBase().entries()) {
    if (!entry.isPublic) continue;
    consider(lastSegment(entry.name), [&] {
      return wanted == name ? std::string(entry.name) : concat({entry.packageName, ".", entry.name});
    });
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
                       nearest.empty() ? "; the known classes are the public ones of java.base"
                                       : "; did you mean " + join(nearest, " or ") + "?"})};
}

}  // namespace jternary
