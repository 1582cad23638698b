#pragma once

#include <string_view>

#include "core/base/result.h"
#include "core/types/class_info.h"

namespace jternary {

/// A public class of the JDK by simple or qualified name. The error suggests near names, or lists
/// the candidates of an ambiguous one.
Result<const ClassInfo*> lookUpClass(std::string_view name);

}  // namespace jternary
