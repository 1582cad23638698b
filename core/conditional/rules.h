#pragma once

#include <vector>

#include "core/conditional/derivation.h"

namespace jternary {

using OperandPair = PerSide<const Operand&>;

/// A trial, and the type it gave if it applied.
struct RuleResult {
  Verdict verdict = Verdict::OtherTypes;
  Type type = {};
  std::optional<Side> side = std::nullopt;
};

/// The rules for a standalone conditional with these operands, in the order they are tried.
std::vector<Rule> standaloneRules(const OperandPair& operands, Edition edition);

RuleResult tryRule(Rule rule, const OperandPair& operands, Edition edition);

}  // namespace jternary
