#pragma once

#include <optional>

#include "core/question/read/scenario.h"

namespace jternary::report {

/// The question in the words of a link. A class that the grid cannot name is replaced by its nearest
/// supertype that the page knows. Nothing if an operand has no such type.
std::optional<Scenario> scenarioOf(const PerSide<Operand>& operands, const Context& context, Edition edition);

}  // namespace jternary::report
