#include "core/question/answer.h"

#include "core/question/compare/probes.h"

namespace jternary {
namespace {

/// A null only where nothing else goes wrong, since an exception hides the other conversions.
Value sampleFor(const Answer& answer, Side side) {
  const std::vector<Value>& probes = answer.branches[side].probes;
  if (answer.question.operands[side].value) return probes.front();
  const Value* sample = &probes.front();
  for (const Surprise& surprise : answer.surprises) {
    if (surprise.side != side) continue;
    sample = &surprise.witness;
    if (!isNull(*sample)) break;
  }
  return *sample;
}

}  // namespace

Answer answerQuestion(const Question& question) {
  Answer answer{question, planQuestion(question), {}, {}};
  for (const Side side : kSides) answer.branches[side].probes = probeValues(question.operands[side], side);
  answer.surprises =
      findSurprises(question, answer.plan, {answer.branches.second.probes, answer.branches.third.probes});
  for (const Side side : kSides) {
    Branch& branch = answer.branches[side];
    branch.value = sampleFor(answer, side);
    branch.outcome = runConditional(question, answer.plan, side, branch.value);
    branch.ifElse = runIfElse(question, answer.plan, side, branch.value);
    if (branch.outcome)
      branch.difference = differenceBetween(*branch.outcome, branch.ifElse, question.context);
  }
  return answer;
}

}  // namespace jternary
