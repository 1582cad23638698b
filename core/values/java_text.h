#pragma once

#include <string>
#include <string_view>

#include "core/values/primitive_value.h"

namespace jternary {

/// What `String.valueOf` gives on JDK 19 and later, which print the shortest digits.
std::u16string javaString(PrimitiveValue value);

/// Source text with this value and type: `'A'`, `1L`, `(byte) 1`, `Float.NaN`.
std::string javaLiteral(PrimitiveValue value);
/// The same without the cast, for a place that narrows constants or names the type already.
std::string bareLiteral(PrimitiveValue value);
std::string stringLiteral(std::u16string_view text);

}  // namespace jternary
