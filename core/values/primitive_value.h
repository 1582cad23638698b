#pragma once

#include <cstdint>

#include "core/types/primitive.h"

namespace jternary {

/// A value of a primitive type, exact to the bit.
class PrimitiveValue {
public:
  /// The int 0.
  PrimitiveValue() = default;

  /// Keeps the low bits that the integral type has.
  static PrimitiveValue ofIntegral(Primitive type, std::int64_t value);
  static PrimitiveValue ofInt(std::int32_t value) { return ofIntegral(Primitive::Int, value); }
  static PrimitiveValue ofLong(std::int64_t value) { return ofIntegral(Primitive::Long, value); }
  static PrimitiveValue ofChar(char16_t value) { return ofIntegral(Primitive::Char, value); }
  static PrimitiveValue ofBoolean(bool value) { return {Primitive::Boolean, value ? 1 : 0}; }
  static PrimitiveValue ofFloat(float value);
  static PrimitiveValue ofDouble(double value);
  /// What a field starts with (JLS 4.12.5).
  static PrimitiveValue zero(Primitive type) { return {type, 0}; }

  Primitive type() const { return type_; }
  bool asBoolean() const { return bits_ != 0; }
  /// For an integral type.
  std::int64_t asLong() const { return bits_; }
  /// For any numeric type; exact except for a long.
  double asDouble() const;

  /// The same type and bits, as the wrappers' `equals` has it: NaN equals NaN, and 0.0 is not -0.0.
  bool operator==(const PrimitiveValue&) const = default;

private:
  PrimitiveValue(Primitive type, std::int64_t bits) : type_(type), bits_(bits) {}

  Primitive type_ = Primitive::Int;
  /// A float is held as the double it widens to.
  std::int64_t bits_ = 0;
};

/// Widening and narrowing between numeric types (JLS 5.1.2 to 5.1.4).
PrimitiveValue convertPrimitive(PrimitiveValue value, Primitive target);

/// Whether converting to `target` keeps the number.
bool isRepresentable(PrimitiveValue value, Primitive target);

/// Whether two numeric values are mathematically equal, or both NaN.
bool isSameNumber(PrimitiveValue left, PrimitiveValue right);

/// MIN_VALUE and MAX_VALUE of the wrapper class. For float and double, the least is the least positive.
PrimitiveValue minValue(Primitive type);
PrimitiveValue maxValue(Primitive type);

/// JLS 5.1.7: boxing this value always yields the same object.
bool isInBoxCache(PrimitiveValue value);

}  // namespace jternary
