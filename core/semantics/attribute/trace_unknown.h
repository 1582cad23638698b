#pragma once

#include "core/semantics/typed_file.h"

namespace jternary::semantics {

/// Follows the unknown type of a conditional back to what is missing.
UnknownReason traceUnknown(const TypedFile& file, const TypedConditional& conditional);

}  // namespace jternary::semantics
