#pragma once

#include <string>
#include <variant>

#include "core/types/type.h"
#include "core/values/primitive_value.h"

namespace jternary {

/// The value of a constant expression (JLS 15.29).
using Constant = std::variant<PrimitiveValue, std::u16string>;

Type typeOf(const Constant& constant);

/// String conversion (JLS 5.1.11).
std::u16string stringOf(const Constant& constant);

}  // namespace jternary
