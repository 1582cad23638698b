#include "core/explain/steps/steps.h"

#include "core/base/text.h"
#include "core/explain/conversions/words.h"
#include "core/explain/words/citations.h"

namespace jternary {
namespace {

std::vector<Step> allSteps(const Answer& answer) {
  if (answer.plan.missingInEdition)
    return {missingFeatureStep(answer.question.edition, *answer.plan.missingInEdition)};
  const std::optional<ConditionalError> error = answer.plan.derivation.error;
  if (error == ConditionalError::VoidOperand) {
    return {citedStep(StepRole::Error, plain("An operand has no value"),
                      phrase("A call of a `void` method cannot be an operand. Use if/else."), "15.25")};
  }
  if (error == ConditionalError::UnknownOperand) {
    return {citedStep(StepRole::Fact, plain("A type is unknown"),
                      plain("The rules need the types of both operands, and all their supertypes."),
                      "15.25")};
  }
  std::vector<Step> steps;
  addRuleSteps(steps, answer);
  addContextSteps(steps, answer);
  return steps;
}

}  // namespace

std::vector<Step> stepsOf(const Answer& answer, std::optional<int> certRule) {
  std::vector<Step> steps = allSteps(answer);
  // CERT's table describes Java with boxing, and without target types.
  const bool citesCert = hasBoxing(answer.question.edition) && !answer.plan.derivation.isPoly();
  bool isDecided = false;
  for (Step& step : steps) {
    if (step.role == StepRole::Deciding && certRule && citesCert)
      step.citations.push_back(certCitation(*certRule));
    if (step.role == StepRole::Deciding || step.role == StepRole::Error || steps.size() == 1) {
      step.place = StepPlace::Main;
      isDecided = true;
    } else if (step.place != StepPlace::Main) {
      step.place = isDecided ? StepPlace::Detail : StepPlace::Folded;
    } else if (isDecided) {
      step.place = StepPlace::Further;
    }
  }
  citeEdition(steps, answer.question.edition);
  return steps;
}

std::string foldTitleOf(const std::vector<Step>& steps) {
  std::size_t folded = 0;
  std::size_t last = 0;
  std::size_t skipped = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].place != StepPlace::Folded) continue;
    ++folded;
    last = i + 1;
    if (steps[i].role == StepRole::Skipped) ++skipped;
  }
  if (folded == 0) return "";
  const std::string range = folded == 1 ? "Step 1" : "Steps 1–" + std::to_string(last);
  if (skipped == 0) return range + ": which rules to try";
  return concat({folded == last ? range : "Earlier steps", ": ",
                 skipped == 1 ? "a rule that does" : "the rules that do", " not apply"});
}

}  // namespace jternary
