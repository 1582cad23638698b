#pragma once

#include <optional>

#include "core/conditional/derivation.h"

namespace jternary {

/// The row, 1 to 11, of the table in CERT's EXP55-J that covers a standalone derivation.
std::optional<int> certRuleOf(const Derivation& derivation, const Operand& second, const Operand& third);

}  // namespace jternary
