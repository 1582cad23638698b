#include "core/types/lub.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/base/lists.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/recursion_guard.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary {
namespace {

void collectErasedSupertypes(const Type& type, Edition edition, std::vector<Type>& found) {
  if (!type.isClass()) {
    if (contains(found, type)) return;
    if (type.isTypeVariable()) found.push_back(type);
    for (const Type& supertype : directSupertypes(type)) collectErasedSupertypes(supertype, edition, found);
    return;
  }
  const ClassInfo& info = type.classInfo();
  if (contains(found, Type::ofClass(info))) return;
  if (hasLibraryOf(edition, info.release)) found.push_back(Type::ofClass(info));
  for (const Type& supertype : info.supertypes) {
    if (!supertype.isClass()) continue;
    const auto comesLater = [&](const LaterSupertype& later) {
      return later.info == &supertype.classInfo() && !hasLibraryOf(edition, later.release);
    };
    if (!anyOf(info.laterSupertypes, comesLater)) collectErasedSupertypes(supertype, edition, found);
  }
}

/// The length of the longest path up to `Object`.
int inheritanceDepth(const Type& type) {
  if (!type.isClass() || type == objectType()) return 0;
  int deepest = 0;
  for (const Type& supertype : type.classInfo().supertypes)
    deepest = std::max(deepest, inheritanceDepth(supertype));
  return deepest + 1;
}

bool isInterfaceType(const Type& type) { return type.isClass() && type.classInfo().isInterface(); }

/// The order of an intersection: the class, then deeper interfaces first, as javac has it, then by name.
bool precedes(const Type& left, const Type& right) {
  if (!isInterfaceType(left) || !isInterfaceType(right))
    return !isInterfaceType(left) && isInterfaceType(right);
  const int difference = inheritanceDepth(left) - inheritanceDepth(right);
  if (difference != 0) return difference > 0;
  return left.classInfo().qualifiedName() < right.classInfo().qualifiedName();
}

void insertInOrder(std::vector<Type>& components, const Type& type) {
  components.insert(std::upper_bound(components.begin(), components.end(), type, precedes), type);
}

Type intersectionOf(std::vector<Type> components) {
  if (components.empty()) return objectType();
  return components.size() == 1 ? components.front() : Type::intersection(std::move(components));
}

class LeastUpperBound {
public:
  explicit LeastUpperBound(Edition edition) : edition_(edition) {}

  Type of(std::span<const Type> given) {
    const RecursionGuard guard;
    std::vector<Type> types;
    for (const Type& type : given) {
      if (type.isNull()) continue;
      if (guard.isTooDeep() || !type.isReference() || !hasKnownHierarchy(type)) return {};
      addIfAbsent(types, type);
    }
    if (types.size() <= 1) return types.empty() ? Type::nullType() : types.front();
    if (allOf(types, [](const Type& type) { return skipTypeVariables(type).isArray(); }))
      return ofArrays(types);

    std::vector<Type> components = minimalCandidates(erasedCandidates(types, edition_), edition_);
    for (Type& component : components) {
      if (component.isRaw()) component = leastContainingParameterization(component.classInfo(), types);
    }
    return intersectionOf(std::move(components));
  }

private:
  Type ofArrays(const std::vector<Type>& arrays) {
    std::vector<Type> components;
    for (const Type& array : arrays) addIfAbsent(components, skipTypeVariables(array).component());
    // javac does not see that a variable whose bound is `int[]` is below it.
    if (anyOf(components, [](const Type& type) { return type.isPrimitive(); })) return arraySupertype();
    if (components.size() == 1) return Type::arrayOf(components.front());
    const Type component = of(components);
    return component.isUnknown() ? component : Type::arrayOf(component);
  }

  /// lcp in the JLS.
  Type leastContainingParameterization(const ClassInfo& generic, const std::vector<Type>& types) {
    std::optional<Type> result;
    for (const Type& type : types) {
      const std::optional<Type> use = asSuper(type, generic);
      if (!use || !use->isParameterized()) return Type::ofClass(generic);
      result = result ? merge(*result, *use) : *use;
    }
    return result.value_or(Type());
  }

  Type merge(const Type& left, const Type& right) {
    std::vector<Type> arguments;
    for (std::size_t i = 0; i < left.arguments().size() && i < right.arguments().size(); ++i) {
      arguments.push_back(leastContainingArgument(left, right, i));
    }
    return left.withParts(std::move(arguments));
  }

  /// lcta in the JLS, but like javac it never makes a `? super` of its own.
  Type leastContainingArgument(const Type& leftUse, const Type& rightUse, std::size_t position) {
    const Type& left = leftUse.arguments()[position];
    const Type& right = rightUse.arguments()[position];
    if (containsArgument(left, right)) return left;
    if (containsArgument(right, left)) return right;
    // Meeting the same pair again means that the exact answer is infinite.
    if (contains(merging_, std::pair(leftUse, rightUse))) return Type::unboundedWildcard();
    merging_.emplace_back(leftUse, rightUse);
    const Type bound = of(std::array{left.isWildcard() ? upperBound(left) : left,
                                     right.isWildcard() ? upperBound(right) : right});
    merging_.pop_back();
    return bound == objectType() ? Type::unboundedWildcard() : Type::wildcard(WildcardKind::Extends, bound);
  }

  Edition edition_;
  std::vector<std::pair<Type, Type>> merging_;
};

}  // namespace

std::vector<Type> erasedSupertypes(const Type& type, Edition edition) {
  std::vector<Type> found;
  collectErasedSupertypes(type, edition, found);
  addIfAbsent(found, objectType());
  return found;
}

bool isSubtypeIn(Edition edition, const Type& sub, const Type& super) {
  if (!isSubtype(sub, super)) return false;
  if (edition.library == kNewestLibrary || sub.isNull()) return true;
  if (sub.isArray() && super.isArray()) return isSubtypeIn(edition, sub.component(), super.component());
  return !sub.isClass() || !super.isClass() || !hasLibraryOf(edition, super.classInfo().release) ||
         contains(erasedSupertypes(sub, edition), erasure(super));
}

std::vector<Type> erasedCandidates(std::span<const Type> types, Edition edition) {
  std::vector<Type> shared = erasedSupertypes(types.front(), edition);
  for (const Type& type : types.subspan(1)) {
    const std::vector<Type> supertypes = erasedSupertypes(type, edition);
    std::erase_if(shared, [&](const Type& candidate) { return !contains(supertypes, candidate); });
  }
  return shared;
}

std::vector<Type> minimalCandidates(const std::vector<Type>& candidates, Edition edition) {
  std::vector<Type> minimal;
  for (const Type& candidate : candidates) {
    const auto isBelow = [&](const Type& other) {
      return other != candidate && isSubtypeIn(edition, other, candidate);
    };
    if (!anyOf(candidates, isBelow)) insertInOrder(minimal, candidate);
  }
  return minimal;
}

Type lub(std::span<const Type> types, Edition edition) { return LeastUpperBound(edition).of(types); }

Type lub(const Type& left, const Type& right, Edition edition) {
  return lub(std::array{left, right}, edition);
}

Type glb(std::span<const Type> types) {
  std::vector<Type> minimal;
  const auto add = [&](const Type& type) {
    if (anyOf(minimal, [&](const Type& other) { return isSubtype(other, type); })) return;
    std::erase_if(minimal, [&](const Type& other) { return isSubtype(type, other); });
    insertInOrder(minimal, type);
  };
  for (const Type& type : types) {
    if (type.isUnknown()) return type;
    if (type.isIntersection()) {
      for (const Type& component : type.parts()) add(component);
    } else if (type != objectType()) {
      add(type);
    }
  }
  return intersectionOf(std::move(minimal));
}

Type glb(const Type& left, const Type& right) { return glb(std::array{left, right}); }

}  // namespace jternary
