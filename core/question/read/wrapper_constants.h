#pragma once

#include <optional>
#include <string_view>

#include "core/values/primitive_value.h"

namespace jternary {

/// A constant of the class that wraps `type`, such as `SIZE` for `int`. The page has no table of members, so
/// these are listed here.
std::optional<PrimitiveValue> wrapperConstant(Primitive type, std::string_view name);

}  // namespace jternary
