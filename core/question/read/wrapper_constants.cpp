#include "core/question/read/wrapper_constants.h"

#include <cstdint>
#include <limits>
#include <vector>

#include "core/base/text.h"

namespace jternary {
namespace {

/// Each list is in the order of its values. No category has the number 17.
constexpr std::string_view kCharacterCategories =
    "UNASSIGNED UPPERCASE_LETTER LOWERCASE_LETTER TITLECASE_LETTER MODIFIER_LETTER OTHER_LETTER "
    "NON_SPACING_MARK ENCLOSING_MARK COMBINING_SPACING_MARK DECIMAL_DIGIT_NUMBER LETTER_NUMBER OTHER_NUMBER "
    "SPACE_SEPARATOR LINE_SEPARATOR PARAGRAPH_SEPARATOR CONTROL FORMAT - PRIVATE_USE SURROGATE "
    "DASH_PUNCTUATION START_PUNCTUATION END_PUNCTUATION CONNECTOR_PUNCTUATION OTHER_PUNCTUATION MATH_SYMBOL "
    "CURRENCY_SYMBOL MODIFIER_SYMBOL OTHER_SYMBOL INITIAL_QUOTE_PUNCTUATION FINAL_QUOTE_PUNCTUATION";
constexpr std::string_view kDirectionalities =
    "UNDEFINED LEFT_TO_RIGHT RIGHT_TO_LEFT RIGHT_TO_LEFT_ARABIC EUROPEAN_NUMBER EUROPEAN_NUMBER_SEPARATOR "
    "EUROPEAN_NUMBER_TERMINATOR ARABIC_NUMBER COMMON_NUMBER_SEPARATOR NONSPACING_MARK BOUNDARY_NEUTRAL "
    "PARAGRAPH_SEPARATOR SEGMENT_SEPARATOR WHITESPACE OTHER_NEUTRALS LEFT_TO_RIGHT_EMBEDDING "
    "LEFT_TO_RIGHT_OVERRIDE RIGHT_TO_LEFT_EMBEDDING RIGHT_TO_LEFT_OVERRIDE POP_DIRECTIONAL_FORMAT "
    "LEFT_TO_RIGHT_ISOLATE RIGHT_TO_LEFT_ISOLATE FIRST_STRONG_ISOLATE POP_DIRECTIONAL_ISOLATE";

std::optional<PrimitiveValue> numberedFrom(std::int64_t first, std::string_view names,
                                           std::string_view name) {
  for (const std::string_view listed : split(names, ' ')) {
    if (listed == name) return PrimitiveValue::ofIntegral(Primitive::Byte, first);
    ++first;
  }
  return std::nullopt;
}

std::optional<PrimitiveValue> characterConstant(std::string_view name) {
  constexpr std::string_view kPrefix = "DIRECTIONALITY_";
  if (name == "MIN_RADIX") return PrimitiveValue::ofInt(2);
  if (name == "MAX_RADIX") return PrimitiveValue::ofInt(36);
  if (name == "MIN_CODE_POINT") return PrimitiveValue::ofInt(0);
  if (name == "MAX_CODE_POINT") return PrimitiveValue::ofInt(0x10FFFF);
  if (name == "MIN_SUPPLEMENTARY_CODE_POINT") return PrimitiveValue::ofInt(0x10000);
  if (name == "MIN_SURROGATE" || name == "MIN_HIGH_SURROGATE") return PrimitiveValue::ofChar(0xD800);
  if (name == "MAX_HIGH_SURROGATE") return PrimitiveValue::ofChar(0xDBFF);
  if (name == "MIN_LOW_SURROGATE") return PrimitiveValue::ofChar(0xDC00);
  if (name == "MAX_SURROGATE" || name == "MAX_LOW_SURROGATE") return PrimitiveValue::ofChar(0xDFFF);
  if (name.starts_with(kPrefix)) return numberedFrom(-1, kDirectionalities, name.substr(kPrefix.size()));
  return numberedFrom(0, kCharacterCategories, name);
}

template <typename Number>
std::optional<PrimitiveValue> floatingConstant(Primitive type, std::string_view name) {
  using Limits = std::numeric_limits<Number>;
  const auto number = [&](double value) { return convertPrimitive(PrimitiveValue::ofDouble(value), type); };
  if (name == "NaN") return number(Limits::quiet_NaN());
  if (name == "POSITIVE_INFINITY") return number(Limits::infinity());
  if (name == "NEGATIVE_INFINITY") return number(-Limits::infinity());
  if (name == "MIN_NORMAL") return number(Limits::min());
  if (name == "PRECISION") return PrimitiveValue::ofInt(Limits::digits);
  // C++ counts from a significand of 0.5, and Java from 1.
  if (name == "MIN_EXPONENT") return PrimitiveValue::ofInt(Limits::min_exponent - 1);
  if (name == "MAX_EXPONENT") return PrimitiveValue::ofInt(Limits::max_exponent - 1);
  return std::nullopt;
}

std::int32_t bytesOf(Primitive type) {
  if (type == Primitive::Byte) return 1;
  if (isNarrowerThanInt(type)) return 2;
  return type == Primitive::Int || type == Primitive::Float ? 4 : 8;
}

}  // namespace

std::optional<PrimitiveValue> wrapperConstant(Primitive type, std::string_view name) {
  if (!isNumeric(type)) return std::nullopt;
  if (name == "MIN_VALUE") return minValue(type);
  if (name == "MAX_VALUE") return maxValue(type);
  if (name == "BYTES") return PrimitiveValue::ofInt(bytesOf(type));
  if (name == "SIZE") return PrimitiveValue::ofInt(8 * bytesOf(type));
  if (type == Primitive::Float) return floatingConstant<float>(type, name);
  if (type == Primitive::Double) return floatingConstant<double>(type, name);
  return type == Primitive::Char ? characterConstant(name) : std::nullopt;
}

}  // namespace jternary
