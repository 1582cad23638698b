#pragma once

#include <string_view>

#include "core/semantics/symbols.h"

// SLF4J's `Logger` with its logging methods, for when there is no class path. Its calls are where most
// conditionals of an application lack a target, and `@Slf4j` names it without an import.

namespace jternary::semantics {

/// Null for any other name.
const ClassInfo* slf4jClass(std::string_view packageName, std::string_view name);
/// Null for any other class.
const ClassSymbol* slf4jSymbol(const ClassInfo& info);

}  // namespace jternary::semantics
