#pragma once

#include <optional>

#include "core/scenario/scenario.h"

namespace jternary::check {

/// The question in the words of a link. A class that the grid cannot name is replaced by its nearest
/// supertype in java.base. Nothing if an operand has no such type.
std::optional<Scenario> scenarioOf(const PerSide<Operand>& operands, const Context& context, Edition edition);

}  // namespace jternary::check
