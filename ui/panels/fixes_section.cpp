#include <string>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "ui/panels/sections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {

void rewriteCard(Frame& frame, Column& column, const FixText& rewrite, std::string_view heading,
                 const std::string& id) {
  const Palette& colors = frame.colors;
  const Rect line = column.take(frame.screen.isTouch ? 34 : 26);
  const float used =
      drawLabel(frame, heading, line, {Face::BodyStrong, colors.text}) + (heading.empty() ? 0 : 12);
  drawLabel(frame, rewrite.title, {line.x + used, line.y + 0.5F, line.width - used, line.height},
            {Face::Small, colors.muted});
  const float padding = frame.screen.isTouch ? 12 : 6;
  card(frame, column, {colors.page, colors.border, {12, padding}}, [&](Column& inside) {
    const float width = buttonWidth(frame, "Copy");
    const float height = frame.smallControlHeight();
    if (button(frame, {id, "Copy", Emphasis::Quiet, "Copy: " + rewrite.title},
               {inside.x + inside.width - width + 9, inside.y + 10 - height / 2, width, height})) {
      frame.copy = rewrite.code;
    }
    Column code = inside.indented(0, width - 6);
    codeLines(frame, code, split(rewrite.code, '\n'));
    inside.y = code.y;
  });
  column.skip(4);
  prose(frame, column, rewrite.note, smallProse(colors.muted));
}

void fixesSection(Frame& frame, Column& column) {
  int number = 0;
  for (const FixText& fix : frame.playground.explanation().fixes) {
    column.skip(number == 0 ? 2 : 6);
    rewriteCard(frame, column, fix, number == 0 ? "Fix" : "Or", "copy-fix-" + std::to_string(number + 1));
    ++number;
  }
}

void detailsSection(Frame& frame, Column& column) {
  const Explanation& explanation = frame.playground.explanation();
  const auto isDetail = [](const Step& step) { return step.place == StepPlace::Detail; };
  const auto foldLine = [&](const std::string& id, const std::string& text) {
    const Rect line = column.take(frame.smallControlHeight());
    return fold(frame, id, text, {line.x - 6, line.y, foldWidth(frame, text), line.height});
  };
  column.skip(6);
  for (std::size_t i = 0; i < explanation.steps.size(); ++i) {
    if (explanation.steps[i].place == StepPlace::Further) stepCard(frame, column, i);
  }
  if ((anyOf(explanation.steps, isDetail) || !explanation.notes.empty()) &&
      foldLine("fold-details", "Details")) {
    for (std::size_t i = 0; i < explanation.steps.size(); ++i) {
      if (isDetail(explanation.steps[i])) stepCard(frame, column, i);
    }
    for (const RichText& note : explanation.notes) {
      Column words = column.indented(10, 10);
      prose(frame, words, note, bodyProse(frame.colors.muted));
      column.y = words.y + 8;
    }
  }
  if (explanation.explicitForm && foldLine("fold-style", "A matter of style"))
    rewriteCard(frame, column, *explanation.explicitForm, "", "copy-explicit");
}

}  // namespace jternary::ui
