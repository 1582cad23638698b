#include "core/explain/explanation.h"

namespace jternary {

std::string textOf(const CodeLine& line) {
  std::string text;
  for (const CodePiece& piece : line) text += piece.text;
  return text;
}

std::size_t Explanation::answeringStep() const {
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].role == StepRole::Deciding || steps[i].role == StepRole::Error) return i + 1;
  }
  return steps.size();
}

Callout calloutOf(const Explanation& explanation) {
  Callout callout{AlertTone::Failure, {}};
  if (!explanation.compiles) callout.paragraphs.push_back(explanation.answer);
  for (const Alert& alert : explanation.alerts) {
    if (callout.paragraphs.empty()) callout.tone = alert.tone;
    callout.paragraphs.push_back(alert.text);
  }
  return callout;
}

}  // namespace jternary
