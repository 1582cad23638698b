#pragma once

#include "core/semantics/symbols.h"

namespace jternary::semantics {

/// The public and protected members of a class of javaBase(), decoded when first asked for. Thread-safe.
const ClassSymbol& libraryClass(const ClassInfo& info);

}  // namespace jternary::semantics
