#pragma once

#include <string_view>

#include "core/semantics/typed_file.h"

namespace jternary::run {

/// The name that keeps this expression or type from having a meaning, if the file neither declares nor
/// imports it. Otherwise empty: what is missing then belongs to a library.
std::string_view undeclaredName(const syntax::Node& node, const semantics::TypedFile& file);

}  // namespace jternary::run
