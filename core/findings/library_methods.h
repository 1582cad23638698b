#pragma once

#include <initializer_list>
#include <string_view>

#include "core/source/typed_file.h"

namespace jternary::findings {

using Names = std::initializer_list<std::string_view>;

/// Null if the call, or `new`, is not resolved.
const source::MethodSymbol* methodCalledBy(const syntax::Node& call, const source::TypedFile& file);

/// Of Java's own library, even where that is the source being checked.
bool isLibraryMethod(const source::MethodSymbol& method);

/// Whether the method's class is one of these classes of java.base, or below one.
bool isDeclaredIn(const source::MethodSymbol& method, Names qualifiedClassNames);

bool isAmong(std::string_view name, Names names);

}  // namespace jternary::findings
