#pragma once

#include "core/semantics/library/class_library.h"

namespace jternary::semantics {

/// The public and protected members of java.base, from assets/class-table.
const ClassLibrary& javaBaseLibrary();

}  // namespace jternary::semantics
