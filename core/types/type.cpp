#include "core/types/type.h"

#include <utility>

#include "core/base/lists.h"
#include "core/types/class_info.h"

namespace jternary {

Type::Type(TypeKind kind, const void* symbol, std::vector<Type> parts) : kind_(kind), symbol_(symbol) {
  if (!parts.empty()) parts_ = std::make_shared<const std::vector<Type>>(std::move(parts));
}

Type Type::voidType() { return {TypeKind::Void, nullptr, {}}; }
Type Type::nullType() { return {TypeKind::Null, nullptr, {}}; }
Type Type::arrayOf(Type component) { return {TypeKind::Array, nullptr, {std::move(component)}}; }
Type Type::variable(const TypeParameter& parameter) { return {TypeKind::Variable, &parameter, {}}; }
Type Type::unboundedWildcard() { return {TypeKind::Wildcard, nullptr, {}}; }

Type Type::ofClass(const ClassInfo& info, std::vector<Type> arguments) {
  return {TypeKind::Class, &info, std::move(arguments)};
}

Type Type::wildcard(WildcardKind kind, Type bound) {
  if (kind == WildcardKind::Unbounded) return unboundedWildcard();
  Type type(TypeKind::Wildcard, nullptr, {std::move(bound)});
  type.detail_ = static_cast<std::uint8_t>(kind);
  return type;
}

Type Type::intersection(std::vector<Type> components) {
  return {TypeKind::Intersection, nullptr, std::move(components)};
}

Type Type::captured(const Type& parameterized, std::size_t position) {
  Type type = parameterized;
  type.kind_ = TypeKind::Captured;
  type.position_ = static_cast<std::uint16_t>(position);
  return type;
}

Type Type::capturedFrom() const {
  Type type = *this;
  type.kind_ = TypeKind::Class;
  type.position_ = 0;
  return type;
}

bool Type::isRaw() const { return isClass() && parts_ == nullptr && !classInfo().typeParameters.empty(); }

std::span<const Type> Type::parts() const {
  if (parts_ == nullptr || is(TypeKind::Captured)) return {};
  return {parts_->data(), parts_->size()};
}

Type Type::withParts(std::vector<Type> parts) const {
  Type type(kind_, symbol_, std::move(parts));
  type.detail_ = detail_;
  return type;
}

bool Type::operator==(const Type& other) const {
  if (kind_ != other.kind_ || detail_ != other.detail_ || symbol_ != other.symbol_) return false;
  if (parts_ == other.parts_) return position_ == other.position_;
  if (is(TypeKind::Captured) || parts().size() != other.parts().size()) return false;
  if (!isIntersection()) return *parts_ == *other.parts_;
  return allOf(parts(), [&](const Type& component) { return contains(other.parts(), component); });
}

bool mentionsUnknown(const Type& type) {
  if (type.is(TypeKind::Captured)) return mentionsUnknown(type.capturedWildcard());
  return type.isUnknown() || anyOf(type.parts(), mentionsUnknown);
}

}  // namespace jternary
