#pragma once

#include "core/semantics/typed_file.h"

namespace jternary::semantics {

/// For an operand of a conditional or a result of a switch: the `receiver` that computedType() takes. It is
/// found through any further `float` conditionals and switches around it.
Type receiverOf(const TypedFile& file, const syntax::Node& operand);

}  // namespace jternary::semantics
