#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "core/types/primitive.h"

// Java's types (JLS 4). The other headers here are functions from types to types or to verdicts: subtyping,
// boxing, capture, substitution and lub. Each lets an unknown type spread, and never guesses it away.

namespace jternary {

struct ClassInfo;
struct TypeParameter;

enum class TypeKind : std::uint8_t {
  Unknown,
  Void,
  Null,
  Primitive,
  Class,
  Array,
  Variable,
  Captured,
  Wildcard,
  Intersection
};

enum class WildcardKind : std::uint8_t { Unbounded, Extends, Super };

/// A Java type (JLS 4): immutable, cheap to copy and safe to share between threads.
/// It points at its ClassInfo or TypeParameter, which must outlive it.
class Type {
public:
  /// The unknown type.
  Type() = default;
  Type(Primitive primitive) : kind_(TypeKind::Primitive), detail_(static_cast<std::uint8_t>(primitive)) {}

  static Type voidType();
  static Type nullType();
  /// Without arguments a generic class is raw. Arguments match ClassInfo::typeParameters.
  static Type ofClass(const ClassInfo& info, std::vector<Type> arguments = {});
  static Type arrayOf(Type component);
  static Type variable(const TypeParameter& parameter);
  static Type unboundedWildcard();
  static Type wildcard(WildcardKind kind, Type bound);
  /// Two or more components, a class first. `Object` is left out.
  static Type intersection(std::vector<Type> components);
  /// The variable for one wildcard of `parameterized`. Its identity is that of the argument list, so
  /// only capture() should call this.
  static Type captured(const Type& parameterized, std::size_t position);

  TypeKind kind() const { return kind_; }
  bool is(TypeKind kind) const { return kind_ == kind; }
  bool is(Primitive primitive) const { return isPrimitive() && this->primitive() == primitive; }
  bool isUnknown() const { return is(TypeKind::Unknown); }
  bool isNull() const { return is(TypeKind::Null); }
  bool isPrimitive() const { return is(TypeKind::Primitive); }
  bool isClass() const { return is(TypeKind::Class); }
  bool isArray() const { return is(TypeKind::Array); }
  bool isWildcard() const { return is(TypeKind::Wildcard); }
  bool isIntersection() const { return is(TypeKind::Intersection); }
  bool isTypeVariable() const { return is(TypeKind::Variable) || is(TypeKind::Captured); }
  /// The null type is no reference type (JLS 4.1).
  bool isReference() const { return isClass() || isArray() || isTypeVariable() || isIntersection(); }
  bool isParameterized() const { return isClass() && parts_ != nullptr; }
  bool isRaw() const;

  Primitive primitive() const { return static_cast<Primitive>(detail_); }
  const ClassInfo& classInfo() const { return *static_cast<const ClassInfo*>(symbol_); }
  const TypeParameter& parameter() const { return *static_cast<const TypeParameter*>(symbol_); }
  WildcardKind wildcardKind() const { return static_cast<WildcardKind>(detail_); }

  /// A class's arguments, an intersection's components, an array's component or a wildcard's bound.
  std::span<const Type> parts() const;
  std::span<const Type> arguments() const { return parts(); }
  const Type& component() const { return parts().front(); }
  const Type& wildcardBound() const { return parts().front(); }
  /// The same kind of type made of other parts.
  Type withParts(std::vector<Type> parts) const;

  /// For a captured variable: the type it was captured from, and which of its arguments.
  Type capturedFrom() const;
  std::size_t capturedPosition() const { return position_; }
  const Type& capturedWildcard() const { return (*parts_)[position_]; }

  /// The same type (JLS 4.3.4). Intersections are compared in any order.
  bool operator==(const Type& other) const;

private:
  Type(TypeKind kind, const void* symbol, std::vector<Type> parts);

  TypeKind kind_ = TypeKind::Unknown;
  std::uint8_t detail_ = 0;
  std::uint16_t position_ = 0;
  const void* symbol_ = nullptr;
  std::shared_ptr<const std::vector<Type>> parts_;
};

/// Whether the type or any part of it is unknown.
bool mentionsUnknown(const Type& type);

}  // namespace jternary
