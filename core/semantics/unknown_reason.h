#pragma once

#include <string>

#include "core/semantics/typed_file.h"

namespace jternary::semantics {

/// Traces a conditional without a type back to what is missing: "cannot find `Foo`".
std::string reasonForUnknown(const TypedFile& file, const TypedConditional& conditional);

}  // namespace jternary::semantics
