#include "core/values/java_text.h"

#include <fmt/compile.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "core/base/text.h"

namespace jternary {
namespace {

/// d.ddd × 10^exponent, with no zeros at either end of the digits.
struct Decimal {
  std::string digits;
  long exponent = 0;
};

Decimal readDecimal(const std::string& text) {
  const std::size_t exponentAt = text.find('e');
  std::string digits = text.substr(0, exponentAt);
  const std::size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  const std::size_t first = digits.find_first_not_of('0');
  const long written = exponentAt == std::string::npos ? 0 : std::strtol(&text[exponentAt + 1], nullptr, 10);
  return {digits.substr(first, digits.find_last_not_of('0') - first + 1),
          written + static_cast<long>(point) - 1 - static_cast<long>(first)};
}

Decimal shortestDecimal(double magnitude, Primitive type) {
  Decimal shortest =
      readDecimal(type == Primitive::Float ? fmt::format(FMT_COMPILE("{}"), static_cast<float>(magnitude))
                                           : fmt::format(FMT_COMPILE("{}"), magnitude));
  if (shortest.digits.size() > 1) return shortest;
  // Java always prints two digits, and takes the closest two: 4.9E-324, not 5.0E-324.
  std::array<char, 16> buffer{};
  static_cast<void>(std::snprintf(buffer.data(), buffer.size(), "%.1e", magnitude));
  return readDecimal(buffer.data());
}

std::string floatingPointText(PrimitiveValue value) {
  const double number = value.asDouble();
  if (std::isnan(number)) return "NaN";
  const std::string sign = std::signbit(number) ? "-" : "";
  if (std::isinf(number)) return sign + "Infinity";
  if (number == 0) return sign + "0.0";

  auto [digits, exponent] = shortestDecimal(std::fabs(number), value.type());
  const bool isScientific = exponent < -3 || exponent >= 7;
  if (!isScientific && exponent < 0) {
    return sign + "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
  }
  const std::size_t point = isScientific ? 1 : static_cast<std::size_t>(exponent) + 1;
  if (digits.size() <= point) digits.resize(point + 1, '0');
  digits.insert(point, ".");
  return sign + digits + (isScientific ? "E" + std::to_string(exponent) : "");
}

std::string escaped(char16_t unit, char quote) {
  constexpr std::u16string_view kEscaped = u"\b\t\n\f\r\\";
  if (const std::size_t at = kEscaped.find(unit); at != std::u16string_view::npos)
    return {'\\', "btnfr\\"[at]};
  if (unit == static_cast<char16_t>(quote)) return {'\\', quote};
  if (unit >= ' ' && unit <= '~') return {static_cast<char>(unit)};
  std::string text = "\\u";
  for (int shift = 12; shift >= 0; shift -= 4) text += "0123456789abcdef"[(unit >> shift) & 0xF];
  return text;
}

}  // namespace

std::u16string javaString(PrimitiveValue value) {
  if (value.type() == Primitive::Boolean) return value.asBoolean() ? u"true" : u"false";
  if (value.type() == Primitive::Char) return {static_cast<char16_t>(value.asLong())};
  return toUtf16(isIntegral(value.type()) ? std::to_string(value.asLong()) : floatingPointText(value));
}

std::string bareLiteral(PrimitiveValue value) {
  const Primitive type = value.type();
  if (type == Primitive::Char) return "'" + escaped(static_cast<char16_t>(value.asLong()), '\'') + "'";
  if (isFloatingPoint(type) && !std::isfinite(value.asDouble())) {
    const std::string wrapper = type == Primitive::Float ? "Float." : "Double.";
    if (std::isnan(value.asDouble())) return wrapper + "NaN";
    return wrapper + (value.asDouble() > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
  }
  std::string text = toUtf8(javaString(value));
  if (type == Primitive::Long) text += 'L';
  if (type == Primitive::Float) text += 'f';
  return text;
}

std::string javaLiteral(PrimitiveValue value) {
  const bool needsCast = value.type() == Primitive::Byte || value.type() == Primitive::Short;
  return needsCast ? concat({"(", keyword(value.type()), ") ", bareLiteral(value)}) : bareLiteral(value);
}

std::string stringLiteral(std::u16string_view text) {
  std::string literal = "\"";
  for (const char16_t unit : text) literal += escaped(unit, '"');
  return literal + '"';
}

}  // namespace jternary
