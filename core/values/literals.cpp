#include "core/values/literals.h"

#include <cmath>
#include <cstdlib>
#include <limits>

#include "core/base/text.h"
#include "core/values/text_literals.h"

namespace jternary {
namespace {

Error notANumber(std::string_view text) { return {quoteInput(text) + " is not a Java number"}; }

/// In lower case and without underscores. Nothing if one of those is not between digits.
std::optional<std::string> normalizedNumber(std::string_view text) {
  const unsigned radix = text.starts_with("0x") || text.starts_with("0X") ? 16 : 10;
  const auto joins = [&](std::size_t i) {
    return i < text.size() && (text[i] == '_' || digitValue(static_cast<unsigned char>(text[i])) < radix);
  };
  std::string number;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c != '_') {
      number += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    } else if (i == 0 || !joins(i - 1) || !joins(i + 1)) {
      return std::nullopt;
    }
  }
  return number;
}

/// JLS 3.10.1.
Result<Constant> readInteger(std::string_view text, std::string_view digits, bool afterMinus) {
  const Primitive type = digits.ends_with('l') ? Primitive::Long : Primitive::Int;
  if (type == Primitive::Long) digits.remove_suffix(1);
  unsigned radix = digits.size() > 1 && digits.front() == '0' ? 8 : 10;
  if (digits.starts_with("0x") || digits.starts_with("0b")) {
    radix = digits[1] == 'x' ? 16 : 2;
    digits.remove_prefix(2);
  }
  if (digits.empty()) return notANumber(text);

  const auto largest = static_cast<std::uint64_t>(maxValue(type).asLong());
  const std::uint64_t limit = radix == 10 ? largest + (afterMinus ? 1 : 0) : largest * 2 + 1;
  std::uint64_t value = 0;
  for (const char c : digits) {
    const unsigned digit = digitValue(static_cast<unsigned char>(c));
    if (digit >= radix) return notANumber(text);
    if (value > (limit - digit) / radix) {
      return Error{quoteInput(text) + (type == Primitive::Int ? " is too large for an int; a long ends in L"
                                                              : " is too large for a long")};
    }
    value = value * radix + digit;
  }
  return Constant(PrimitiveValue::ofIntegral(type, static_cast<std::int64_t>(value)));
}

/// JLS 3.10.2.
Result<Constant> readFloatingPoint(std::string_view text, std::string number) {
  const bool isHex = number.starts_with("0x");
  if (isHex && number.find('p') == std::string::npos) return notANumber(text);
  const bool isFloat = number.ends_with('f');
  if (isFloat || number.ends_with('d')) number.pop_back();
  char* end = nullptr;
  const double value = isFloat ? std::strtof(number.c_str(), &end) : std::strtod(number.c_str(), &end);
  if (number.empty() || end != number.data() + number.size()) return notANumber(text);

  const std::string_view name = isFloat ? "float" : "double";
  if (std::isinf(value)) return Error{concat({quoteInput(text), " is too large for a ", name})};
  const bool hasNonZeroDigit =
      number.find_first_not_of("0.x") < std::min(number.find(isHex ? 'p' : 'e'), number.size());
  if (value == 0 && hasNonZeroDigit) return Error{concat({quoteInput(text), " is too small for a ", name})};
  return Constant(isFloat ? PrimitiveValue::ofFloat(static_cast<float>(value))
                          : PrimitiveValue::ofDouble(value));
}

}  // namespace

Result<Constant> readLiteral(std::string_view text, bool afterMinus) {
  if (text == "true" || text == "false") return Constant(PrimitiveValue::ofBoolean(text == "true"));
  if (text.starts_with('"') || text.starts_with('\'')) return readTextLiteral(text);
  std::string digits(text);
  if (text.find('\\') != std::string_view::npos) {
    digits = toUtf8(translateUnicodeEscapes(toUtf16(text)).value_or(u""));
    if (digits.starts_with('"') || digits.starts_with('\'')) return readTextLiteral(text);
  }
  const std::optional<std::string> number = normalizedNumber(digits);
  if (!number || number->find_first_of(".0123456789") != 0) return notANumber(text);
  const bool isFloating =
      number->find_first_of(number->starts_with("0x") ? ".p" : ".efd") != std::string::npos;
  return isFloating ? readFloatingPoint(text, *number) : readInteger(text, *number, afterMinus);
}

}  // namespace jternary
