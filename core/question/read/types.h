#pragma once

#include <string_view>

#include "core/base/result.h"
#include "core/types/type.h"

namespace jternary {

class TokenStream;

/// A primitive, or a class of the JDK by simple or qualified name, with type arguments, array
/// brackets and `&`.
Result<Type> readType(std::string_view text);
Result<Type> readType(TokenStream& tokens);

}  // namespace jternary
