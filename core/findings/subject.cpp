#include "core/findings/subject.h"

#include "core/explain/words/words.h"

namespace jternary::findings {

const Trial* mainChange(const Comparison& comparison) {
  const Trial* gravest = nullptr;
  for (const Trial& trial : comparison.trials) {
    if (trial.difference == Difference::Throws) continue;
    if (trial.witness == comparison.probes[trial.side].front()) return &trial;
    if (gravest == nullptr) gravest = &trial;
  }
  return gravest;
}

RichText operandWords(const Subject& subject, Side side) {
  return operandText(subject.comparison->question, side);
}

}  // namespace jternary::findings
