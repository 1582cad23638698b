#pragma once

#include "core/semantics/typed_file.h"

namespace jternary::semantics {

/// javac classifies a conditional's operands before the pattern variables of its condition are in scope.
/// An operand whose type it cannot find without them then counts as a reference, even `i + 1`.
bool needsPatternOf(const syntax::Node& condition, const syntax::Node& operand, const TypedFile& file);

}  // namespace jternary::semantics
