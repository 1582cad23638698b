#pragma once

#include <string>

#include "core/source/typed_file.h"

namespace jternary::source {

/// Traces a conditional without a type back to what is missing: "cannot find `Foo`".
std::string reasonForUnknown(const TypedFile& file, const TypedConditional& conditional);

}  // namespace jternary::source
