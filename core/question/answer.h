#pragma once

#include <optional>
#include <vector>

#include "core/question/compare/surprises.h"

namespace jternary {

struct Branch {
  /// The operand's given value, or its sample.
  Value value;
  std::optional<Outcome> outcome;
  std::optional<Outcome> ifElse;
  std::optional<Difference> difference;
};

/// A question typed, run on both branches, and compared with if/else.
struct Answer {
  Question question;
  Plan plan;
  PerSide<Branch> branches;
  std::vector<Hazard> hazards;
};

Answer answerQuestion(const Question& question);

}  // namespace jternary
