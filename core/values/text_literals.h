#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/result.h"
#include "core/values/constant.h"

namespace jternary {

/// JLS 3.3. It comes before all else, so `'\u000a'` holds a real line break. Nothing if an escape is
/// malformed.
std::optional<std::u16string> translateUnicodeEscapes(std::u16string_view text);

/// A character literal, string literal or text block, with its quotes (JLS 3.10.4 to 3.10.7).
Result<Constant> readTextLiteral(std::string_view text);

/// The value of a digit in any radix up to 16; otherwise 16.
constexpr unsigned digitValue(char32_t c) {
  if (c >= '0' && c <= '9') return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  if (c >= 'A' && c <= 'F') return c - 'A' + 10;
  return 16;
}

}  // namespace jternary
