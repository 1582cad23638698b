#pragma once

#include <optional>

#include "core/conditional/derivation.h"

// JLS 15.25. Two operands, a target and an edition go in, and a Derivation comes out: every rule tried, the
// type, and each operand's conversions. No other code knows these rules.

namespace jternary {

/// Types `c ? second : third` by JLS 15.25. Converting a standalone result to the target is left to
/// the caller.
Derivation deriveConditional(const Operand& second, const Operand& third, const std::optional<Target>& target,
                             Edition edition);

/// The conditional's value if all three operands are constant expressions (JLS 15.29).
std::optional<Constant> foldConditional(bool condition, const Operand& second, const Operand& third,
                                        const Derivation& derivation);

}  // namespace jternary
