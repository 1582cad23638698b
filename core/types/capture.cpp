#include "core/types/capture.h"

#include <utility>

#include "core/base/lists.h"
#include "core/types/class_table.h"
#include "core/types/lub.h"
#include "core/types/recursion_guard.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary {
namespace {

/// `? super Object` has one member, and javac names it. So does `? super B` for a parameter bounded by B.
bool hasEqualBounds(const Type& origin, std::size_t position) {
  const Type& wildcard = origin.arguments()[position];
  const auto& parameters = origin.classInfo().typeParameters;
  if (wildcard.wildcardKind() != WildcardKind::Super || position >= parameters.size()) return false;
  return wildcard.wildcardBound() == upperBound(Type::variable(*parameters[position]));
}

std::vector<Type> capturedArguments(const Type& origin) {
  std::vector<Type> arguments(origin.arguments().begin(), origin.arguments().end());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!arguments[i].isWildcard()) continue;
    arguments[i] =
        hasEqualBounds(origin, i) ? origin.arguments()[i].wildcardBound() : Type::captured(origin, i);
  }
  return arguments;
}

/// Computed on demand: a stored bound could mention its own variable, and such a cycle is never freed.
Type boundOfCaptured(const Type& variable) {
  const Type origin = variable.capturedFrom();
  const auto& parameters = origin.classInfo().typeParameters;
  Type wildcardBound = upperBound(variable.capturedWildcard());
  if (variable.capturedPosition() >= parameters.size()) return wildcardBound;
  const std::vector<Type>& declared = parameters[variable.capturedPosition()]->bounds;
  if (declared.empty()) return wildcardBound;

  const std::vector<Type> arguments = capturedArguments(origin);
  std::vector<Type> bounds{wildcardBound};
  for (const Type& bound : declared) {
    Type instance = substitute(bound, parameters, arguments);
    // Comparing two uses of one class would ask for this very bound again.
    const bool isCovered = instance.isClass() && !wildcardBound.isTypeVariable() &&
                           asSuper(wildcardBound, instance.classInfo()).has_value();
    if (!isCovered) bounds.push_back(std::move(instance));
  }
  return glb(bounds);
}

bool mentionsCaptured(const Type& type) {
  return type.is(TypeKind::Captured) || anyOf(type.parts(), mentionsCaptured);
}

class Projection {
public:
  Type upward(const Type& type) {
    if (!mentionsCaptured(type)) return type;
    if (type.is(TypeKind::Captured)) {
      if (contains(open_, type)) return objectType();
      open_.push_back(type);
      Type bound = upward(upperBound(type));
      open_.pop_back();
      return bound;
    }
    std::vector<Type> parts;
    for (std::size_t i = 0; i < type.parts().size(); ++i) {
      parts.push_back(type.isClass() ? upwardArgument(type, i) : upward(type.parts()[i]));
    }
    return type.withParts(std::move(parts));
  }

private:
  Type upwardArgument(const Type& owner, std::size_t position) {
    const Type& argument = owner.arguments()[position];
    if (!mentionsCaptured(argument)) return argument;
    const Type upper = upward(argument.isWildcard() ? upperBound(argument) : argument);
    if (upper != objectType() && !isImpliedByDeclaration(owner.classInfo(), position, upper)) {
      return Type::wildcard(WildcardKind::Extends, upper);
    }
    Type lower = lowerBound(argument);
    while (lower.is(TypeKind::Captured)) lower = lowerBound(lower);
    if (lower.isNull() || mentionsCaptured(lower)) return Type::unboundedWildcard();
    return Type::wildcard(WildcardKind::Super, lower);
  }

  static bool isImpliedByDeclaration(const ClassInfo& info, std::size_t position, const Type& upper) {
    return position < info.typeParameters.size() &&
           anyOf(info.typeParameters[position]->bounds,
                 [&](const Type& bound) { return bound.parts().empty() && isSubtype(bound, upper); });
  }

  std::vector<Type> open_;
};

}  // namespace

bool hasWildcardArgument(const Type& type) {
  return type.isClass() &&
         anyOf(type.arguments(), [](const Type& argument) { return argument.isWildcard(); });
}

Type capture(const Type& type) {
  if (!hasWildcardArgument(type)) return type;
  // A fresh argument list makes the variables fresh.
  const Type origin = type.withParts({type.arguments().begin(), type.arguments().end()});
  return type.withParts(capturedArguments(origin));
}

Type upperBound(const Type& type) {
  if (type.isWildcard()) {
    return type.wildcardKind() == WildcardKind::Extends ? type.wildcardBound() : objectType();
  }
  if (type.is(TypeKind::Captured)) {
    const RecursionGuard guard;
    return guard.isTooDeep() ? Type() : boundOfCaptured(type);
  }
  if (!type.is(TypeKind::Variable)) return type;
  const std::vector<Type>& bounds = type.parameter().bounds;
  if (bounds.empty()) return objectType();
  return bounds.size() == 1 ? bounds.front() : Type::intersection(bounds);
}

Type skipTypeVariables(const Type& type) {
  if (!type.isTypeVariable() && !type.isWildcard()) return type;
  const RecursionGuard guard;
  return guard.isTooDeep() ? Type() : skipTypeVariables(upperBound(type));
}

Type lowerBound(const Type& type) {
  if (type.is(TypeKind::Captured)) return lowerBound(type.capturedWildcard());
  const bool hasOne = type.isWildcard() && type.wildcardKind() == WildcardKind::Super;
  return hasOne ? type.wildcardBound() : Type::nullType();
}

Type upwardProjection(const Type& type) { return Projection().upward(type); }

}  // namespace jternary
