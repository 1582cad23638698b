#pragma once

#include <string_view>

#include "core/question/read/known_expression.h"

namespace jternary {

/// A constant expression, `null`, a cast of either, a wrapper's `valueOf`, or a `new` of instances.h.
Result<KnownExpression> readExpression(std::string_view text);

/// Whether the text starts as an expression does, and no type could.
bool startsLikeExpression(std::string_view text);

}  // namespace jternary
