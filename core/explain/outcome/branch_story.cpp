#include "core/explain/outcome/branch_story.h"

#include "core/explain/conversions/words.h"
#include "core/explain/words/words.h"
#include "core/types/type_names.h"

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

BranchStory storyOf(const Answer& answer, Side side) {
  const Branch& branch = answer.branches[side];
  const QuestionOperand& operand = answer.question.operands[side];
  BranchStory story;
  story.type = typeName(operand.type);
  story.value = literalFor(operand.type, branch.value);
  if (branch.outcome) story.hops = hopsOf(branch.outcome->conversions, branch.outcome->trace);
  story.ending = endingOf(branch.outcome, answer.question.context);
  story.ifElse = endingOf(branch.ifElse, answer.question.context);
  story.differsFromIfElse = branch.difference || branch.outcome.has_value() != branch.ifElse.has_value();
  return story;
}

}  // namespace jternary
