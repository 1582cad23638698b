#include "core/question/answer.h"

#include "core/question/compare/probes.h"

namespace jternary {
namespace {

/// A null only where nothing else goes wrong, since an exception hides the other conversions.
Value sampleFor(const Answer& answer, Side side, const std::vector<Value>& probes) {
  if (answer.question.operands[side].value) return probes.front();
  const Value* sample = &probes.front();
  for (const Hazard& hazard : answer.hazards) {
    if (hazard.side != side) continue;
    sample = &hazard.witness;
    if (!isNull(*sample)) break;
  }
  return *sample;
}

}  // namespace

Answer answerQuestion(const Question& question) {
  const PerSide<std::vector<Value>> probes{probeValues(question.operands.second, Side::Second),
                                           probeValues(question.operands.third, Side::Third)};
  Answer answer{question, planQuestion(question), {}, {}};
  answer.hazards = findHazards(question, answer.plan, {probes.second, probes.third});
  for (const Side side : kSides) {
    Branch& branch = answer.branches[side];
    branch.value = sampleFor(answer, side, probes[side]);
    branch.outcome = runConditional(question, answer.plan, side, branch.value);
    branch.ifElse = runIfElse(question, answer.plan, side, branch.value);
    branch.difference = differenceBetween(branch.outcome, branch.ifElse, question.context.kind);
  }
  return answer;
}

}  // namespace jternary
