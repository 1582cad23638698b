#include "ui/playground/case.h"

#include "core/explain/conversions/view.h"
#include "core/explain/explain.h"
#include "core/explain/legend.h"
#include "core/explain/render/java_program.h"
#include "ui/playground/axes.h"
#include "ui/playground/lesson.h"

namespace jternary::ui {
namespace {

Result<ConversionAnswer> conversionOf(const link::PageState& state) {
  return answerConversion({state.from, state.to, conversionContextOf(state.kind), state.java});
}

Result<Question> questionOf(const link::PageState& state) {
  return readScenario({state.second, state.third, state.context, state.java});
}

void takeNames(Question& question, const ExampleCode& code) {
  for (const Side side : kSides) {
    QuestionOperand& operand = question.operands[side];
    if (operand.variable && !code.operands[side].empty())
      operand.code = operand.variable->name = code.operands[side];
  }
  if (!code.condition.empty()) question.conditionCode = code.condition;
  if (!code.method.empty()) question.context.methodName = code.method;
}

/// Where the cell does not read as the headline does, says why.
void relateToCell(Headline& headline) {
  const RichText label = plain(kIntersectionLabel);
  if (!headline.note.empty()) {
    addSentence(headline.note,
                headline.isIntersectionAlone ? "Its cell shows that, as “{}”." : "Its cell shows that.",
                {label});
  } else if (headline.isIntersectionAlone) {
    headline.note =
        phrase("That is all the supertypes that the two operands share, so its cell says “{}”.", {label});
  }
}

Explanation refusalOf(const Error& error) {
  Explanation refusal;
  refusal.title = refusal.subject = "No answer";
  refusal.answer = plain(error.message);
  refusal.compiles = false;
  return refusal;
}

}  // namespace

Explanation explainCase(const link::PageState& state) {
  if (state.view == link::View::Conversions) {
    const Result<ConversionAnswer> answer = conversionOf(state);
    return answer ? explain(*answer) : refusalOf(answer.error());
  }
  Result<Question> question = questionOf(state);
  if (!question) return refusalOf(question.error());
  Staging staging;
  if (state.condition != link::Condition::Auto)
    staging.shownSide = state.condition == link::Condition::True ? Side::Second : Side::Third;
  if (const Example* example = exampleShownBy(state)) {
    takeNames(*question, example->code);
    staging.setup = example->code.setup;
  }
  Explanation explanation = explain(answerQuestion(*question), staging);
  if (state.grid && !state.embed) relateToCell(explanation.headline);
  return explanation;
}

std::string caseAsJava(const link::PageState& state) {
  if (state.view == link::View::Conversions) {
    const Result<ConversionAnswer> answer = conversionOf(state);
    return answer ? javaProgram(*answer).source : "";
  }
  const Result<Question> question = questionOf(state);
  return question ? javaProgram(answerQuestion(*question)).source : "";
}

}  // namespace jternary::ui
