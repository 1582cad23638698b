#pragma once

#include <vector>

#include "core/question/compare/outcome.h"

namespace jternary {

/// A value of one operand for which the conditional is not the if/else.
struct Hazard {
  Side side;
  Difference difference;
  Value witness;
};

/// Each kind of difference that some value of an operand shows, gravest first.
std::vector<Hazard> findHazards(const Question& question, const Plan& plan);
/// The same over given values of each operand.
std::vector<Hazard> findHazards(const Question& question, const Plan& plan,
                                const PerSide<const std::vector<Value>&>& probes);

}  // namespace jternary
