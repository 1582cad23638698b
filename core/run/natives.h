#pragma once

#include <string_view>

#include "core/run/classes.h"

namespace jternary::run {

/// What implements a model's `native` method of this name. None calls back into Java.
/// Only an argument whose parameter is a type variable can be null.
Native nativeNamed(std::string_view name);

}  // namespace jternary::run
