#include "core/explain/outcome/branch_story.h"

#include "core/base/text.h"
#include "core/explain/conversions/words.h"
#include "core/explain/outcome/headline.h"
#include "core/explain/words/words.h"

namespace jternary {

Ending endingOf(const std::optional<Outcome>& outcome, const Context& context) {
  if (!outcome) return compileFailure();
  Ending ending = endingOf(outcome->trace);
  if (outcome->overload) ending.overload = outcome->overload->name();
  if (ending.throws) return ending;
  ending.text = outcome->text();
  if (context.kind == ContextKind::Print) {
    ending.summary = phrase("prints {}", {outputText(ending.text)});
  } else if (context.kind == ContextKind::Concat) {
    ending.summary = phrase("appends {}", {outputText(ending.text)});
  } else if (outcome->overload) {
    ending.summary =
        phrase("calls {} with {}", {overloadText(context, *outcome->overload), valueText(outcome->value())});
    if (outcome->overload->isVariableArity) {
      append(ending.summary, plain(outcome->isWrappedInArray ? " as one element" : " as the whole array"));
    }
  }
  return ending;
}

namespace {

Ending endingWithPath(const std::optional<Outcome>& outcome, const Context& context,
                      const BranchStory& start) {
  Ending ending = endingOf(outcome, context);
  if (!outcome) return ending;
  ending.path = pathOf(outcome->conversions, outcome->trace);
  if (!ending.path.empty() && ending.path.back().throws) return ending;
  if (outcome->trace.thrown) {
    ending.path.push_back({"prints", "", std::string(simpleName(*outcome->trace.thrown)), true});
  } else if (context.kind == ContextKind::Print) {
    ending.path.push_back({"prints", "", plainText(outputText(ending.text))});
  } else if (outcome->overload) {
    const std::string call = plainText(overloadText(context, *outcome->overload));
    ending.path.push_back({"calls", "", call.substr(context.methodName.rfind('.') + 1)});
  } else if (ending.path.empty()) {
    ending.path.push_back(unchangedHop(start));
  }
  return ending;
}

}  // namespace

BranchStory storyOf(const Answer& answer, Side side) {
  const Branch& branch = answer.branches[side];
  const QuestionOperand& operand = answer.question.operands[side];
  BranchStory story = startOfStory(operand, side, branch.value);
  story.ending = endingWithPath(branch.outcome, answer.question.context, story);
  story.ifElse = endingWithPath(branch.ifElse, answer.question.context, story);
  if (failsInContext(answer.plan))
    story.ending.path.back().type = concat({"the ", useName(answer.question.context)});
  story.differsFromIfElse = branch.difference || branch.outcome.has_value() != branch.ifElse.has_value();
  return story;
}

}  // namespace jternary
