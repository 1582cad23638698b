#pragma once

#include <string_view>

#include "core/base/result.h"
#include "core/values/constant.h"

namespace jternary {

/// Reads one number, character, string, text block or boolean literal (JLS 3.10), `\uXXXX` included.
/// `afterMinus` admits 2147483648 and 9223372036854775808L; the caller still applies the minus.
Result<Constant> readLiteral(std::string_view text, bool afterMinus = false);

}  // namespace jternary
