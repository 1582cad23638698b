#include "core/types/substitution.h"

#include <optional>
#include <utility>

#include "core/base/lists.h"
#include "core/types/capture.h"

namespace jternary {
namespace {

/// A wildcard put in another's bound: `? extends (? extends A)` is `? extends A`.
Type flattenWildcard(WildcardKind kind, const Type& bound) {
  if (!bound.isWildcard()) return Type::wildcard(kind, bound);
  return bound.wildcardKind() == kind ? bound : Type::unboundedWildcard();
}

/// Nothing if the type stays as it is, which is the usual case and allocates nothing.
std::optional<Type> substituted(const Type& type, std::span<const TypeParameter* const> parameters,
                                std::span<const Type> arguments) {
  if (type.is(TypeKind::Variable)) {
    for (std::size_t i = 0; i < parameters.size() && i < arguments.size(); ++i) {
      if (parameters[i] == &type.parameter()) return arguments[i];
    }
    return std::nullopt;
  }
  std::vector<Type> parts;
  for (std::size_t i = 0; i < type.parts().size(); ++i) {
    if (auto part = substituted(type.parts()[i], parameters, arguments)) {
      if (parts.empty()) parts.assign(type.parts().begin(), type.parts().end());
      parts[i] = std::move(*part);
    }
  }
  if (parts.empty()) return std::nullopt;
  if (type.isWildcard()) return flattenWildcard(type.wildcardKind(), parts.front());
  return type.withParts(std::move(parts));
}

}  // namespace

Type substitute(const Type& type, std::span<const TypeParameter* const> parameters,
                std::span<const Type> arguments) {
  return substituted(type, parameters, arguments).value_or(type);
}

Type erasure(const Type& type) {
  if (type.isParameterized()) return Type::ofClass(type.classInfo());
  if (type.isArray()) return Type::arrayOf(erasure(type.component()));
  if (type.isIntersection()) return erasure(type.parts().front());
  if (type.isTypeVariable() || type.isWildcard()) return erasure(skipTypeVariables(type));
  return type;
}

bool isReifiable(const Type& type) {
  if (type.isArray()) return isReifiable(type.component());
  if (type.isTypeVariable() || type.isIntersection()) return false;
  return allOf(type.arguments(), [](const Type& argument) { return argument == Type::unboundedWildcard(); });
}

Type declaredType(const ClassInfo& info) {
  std::vector<Type> arguments;
  arguments.reserve(info.typeParameters.size());
  for (const TypeParameter* parameter : info.typeParameters) arguments.push_back(Type::variable(*parameter));
  return Type::ofClass(info, std::move(arguments));
}

}  // namespace jternary
