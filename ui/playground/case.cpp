#include "ui/playground/case.h"

#include "core/explain/conversions/view.h"
#include "core/explain/explain.h"
#include "core/explain/render/java_program.h"
#include "ui/playground/axes.h"

namespace jternary::ui {
namespace {

/// Hands `use` the engine's answer, whose type depends on the view.
template <typename T, typename Use>
Result<T> withAnswer(const link::PageState& state, Use use) {
  if (state.view == link::View::Conversions) {
    const Result<ConversionAnswer> answer =
        answerConversion({state.from, state.to, conversionContextOf(state.kind), state.java});
    if (!answer) return answer.error();
    return use(*answer);
  }
  const Result<Question> question = readScenario({state.second, state.third, state.context, state.java});
  if (!question) return question.error();
  return use(answerQuestion(*question));
}

}  // namespace

Explanation explainCase(const link::PageState& state) {
  Result<Explanation> explanation =
      withAnswer<Explanation>(state, [](const auto& answer) { return explain(answer); });
  if (explanation) return std::move(*explanation);
  Explanation refusal;
  refusal.title = refusal.subject = "No answer";
  refusal.answer = plain(explanation.error().message);
  return refusal;
}

std::string caseAsJava(const link::PageState& state) {
  const Result<std::string> source =
      withAnswer<std::string>(state, [](const auto& answer) { return javaProgram(answer).source; });
  return source ? *source : "";
}

}  // namespace jternary::ui
