#include "core/values/primitive_value.h"

#include <cmath>
#include <cstring>
#include <limits>

namespace jternary {
namespace {

std::int64_t bitsOf(double value) {
  // Java has one NaN as far as any program here can tell.
  if (std::isnan(value)) value = std::numeric_limits<double>::quiet_NaN();
  std::int64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

/// JLS 5.1.3: NaN is 0, and what is out of range saturates.
template <typename Integer>
Integer roundTowardZero(double value) {
  using Limits = std::numeric_limits<Integer>;
  if (std::isnan(value)) return 0;
  if (value <= static_cast<double>(Limits::min())) return Limits::min();
  if (value >= static_cast<double>(Limits::max())) return Limits::max();
  return static_cast<Integer>(value);
}

}  // namespace

PrimitiveValue PrimitiveValue::ofIntegral(Primitive type, std::int64_t value) {
  switch (type) {
    case Primitive::Byte: return {type, ((value & 0xFF) ^ 0x80) - 0x80};
    case Primitive::Short: return {type, static_cast<std::int16_t>(value)};
    case Primitive::Char: return {type, static_cast<std::uint16_t>(value)};
    case Primitive::Int: return {type, static_cast<std::int32_t>(value)};
    default: return {type, value};
  }
}

PrimitiveValue PrimitiveValue::ofFloat(float value) { return {Primitive::Float, bitsOf(value)}; }
PrimitiveValue PrimitiveValue::ofDouble(double value) { return {Primitive::Double, bitsOf(value)}; }

double PrimitiveValue::asDouble() const {
  if (!isFloatingPoint(type_)) return static_cast<double>(bits_);
  double value = 0;
  std::memcpy(&value, &bits_, sizeof value);
  return value;
}

PrimitiveValue convertPrimitive(PrimitiveValue value, Primitive target) {
  if (value.type() == target) return value;
  if (target == Primitive::Double) return PrimitiveValue::ofDouble(value.asDouble());
  if (isIntegral(value.type())) {
    // Straight from the integer: going through double would round twice.
    if (target == Primitive::Float) return PrimitiveValue::ofFloat(static_cast<float>(value.asLong()));
    return PrimitiveValue::ofIntegral(target, value.asLong());
  }
  if (target == Primitive::Float) return PrimitiveValue::ofFloat(static_cast<float>(value.asDouble()));
  if (target == Primitive::Long)
    return PrimitiveValue::ofLong(roundTowardZero<std::int64_t>(value.asDouble()));
  return PrimitiveValue::ofIntegral(target, roundTowardZero<std::int32_t>(value.asDouble()));
}

bool isSameNumber(PrimitiveValue left, PrimitiveValue right) {
  if (isFloatingPoint(left.type()) && isFloatingPoint(right.type())) {
    return left.asDouble() == right.asDouble() ||
           (std::isnan(left.asDouble()) && std::isnan(right.asDouble()));
  }
  if (isFloatingPoint(left.type())) return isSameNumber(right, left);
  if (!isFloatingPoint(right.type())) return left.asLong() == right.asLong();
  constexpr double kJustAboveLong = 0x1p63;
  return left.asDouble() == right.asDouble() && right.asDouble() != kJustAboveLong &&
         left.asLong() == roundTowardZero<std::int64_t>(right.asDouble());
}

bool isRepresentable(PrimitiveValue value, Primitive target) {
  if (!isNumeric(value.type()) || !isNumeric(target)) return value.type() == target;
  return isSameNumber(value, convertPrimitive(value, target));
}

PrimitiveValue minValue(Primitive type) {
  if (type == Primitive::Float) return PrimitiveValue::ofFloat(std::numeric_limits<float>::denorm_min());
  if (type == Primitive::Double) return PrimitiveValue::ofDouble(std::numeric_limits<double>::denorm_min());
  if (type == Primitive::Char || type == Primitive::Boolean) return PrimitiveValue::zero(type);
  return PrimitiveValue::ofIntegral(type, -maxValue(type).asLong() - 1);
}

PrimitiveValue maxValue(Primitive type) {
  switch (type) {
    case Primitive::Byte: return PrimitiveValue::ofIntegral(type, std::numeric_limits<std::int8_t>::max());
    case Primitive::Short: return PrimitiveValue::ofIntegral(type, std::numeric_limits<std::int16_t>::max());
    case Primitive::Char: return PrimitiveValue::ofChar(std::numeric_limits<char16_t>::max());
    case Primitive::Int: return PrimitiveValue::ofInt(std::numeric_limits<std::int32_t>::max());
    case Primitive::Long: return PrimitiveValue::ofLong(std::numeric_limits<std::int64_t>::max());
    case Primitive::Float: return PrimitiveValue::ofFloat(std::numeric_limits<float>::max());
    case Primitive::Double: return PrimitiveValue::ofDouble(std::numeric_limits<double>::max());
    case Primitive::Boolean: break;
  }
  return PrimitiveValue::ofBoolean(true);
}

bool isInBoxCache(PrimitiveValue value) {
  return !isFloatingPoint(value.type()) && value.asLong() >= -128 && value.asLong() <= 127;
}

}  // namespace jternary
