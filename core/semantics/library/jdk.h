#pragma once

#include <string_view>
#include <vector>

#include "core/semantics/library/class_library.h"
#include "core/types/edition.h"

namespace jternary::semantics {

/// The classes of the edition's release with their public and protected members, from assets/class-table.
const ClassLibrary& jdkLibrary(Edition edition = Edition::Java8);

/// What `import module` brings in (JLS 7.5.5). Empty for a module that is not the JDK's.
std::vector<std::string_view> packagesOfJdkModule(std::string_view name);

}  // namespace jternary::semantics
