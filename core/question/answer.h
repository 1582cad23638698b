#pragma once

#include <optional>
#include <vector>

#include "core/question/compare/surprises.h"

// Answers one conditional in one context. Text becomes a Question in `read`; the Plan holds what the compiler
// decides; `compare` runs both branches beside if/else and finds the surprises; and `fix` finds rewrites
// that have none. All of it is data, which core/explain and core/findings put into words.

namespace jternary {

struct Branch {
  /// The values that were tried.
  std::vector<Value> probes;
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
  std::vector<Surprise> surprises;
};

Answer answerQuestion(const Question& question);

}  // namespace jternary
