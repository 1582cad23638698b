#pragma once

#include "core/source/symbols.h"

namespace jternary::source {

/// The public and protected members of a class of javaBase(), decoded when first asked for. Thread-safe.
const ClassSymbol& libraryClass(const ClassInfo& info);

}  // namespace jternary::source
