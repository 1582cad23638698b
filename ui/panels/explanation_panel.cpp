#include "ui/panels/explanation_panel.h"

#include <algorithm>
#include <cmath>

#include "ui/panels/sections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

void notesSection(const Frame& frame, Column& column) {
  const std::vector<RichText>& notes = frame.playground.explanation().notes;
  if (notes.empty()) return;
  sectionHeading(frame, column, "Notes");
  for (const RichText& note : notes) {
    if (&note != &notes.front()) column.skip(8);
    prose(frame, column, note, bodyProse(frame.colors.muted));
  }
}

void shareSection(Frame& frame, Column& column) {
  sectionHeading(frame, column, "Share");
  Row row(column, frame.controlHeight(), {8, 8});
  const auto offer = [&](const char* id, const char* text, CopyKind kind) {
    if (button(frame, {id, text}, row.take(buttonWidth(frame, text)))) frame.copy = {kind};
  };
  offer("copy-markdown", "Copy as Markdown", CopyKind::Markdown);
  offer("copy-java", "Copy as Java program", CopyKind::Java);
  column.y = row.bottom();
}

}  // namespace

Rect sectionHeading(const Frame& frame, Column& column, std::string_view title) {
  column.skip(20);
  fillRect(frame, column.take(1), frame.colors.border);
  column.skip(frame.screen.isTouch ? 6 : 10);
  const Rect line = column.take(frame.controlHeight());
  drawLabel(frame, title, line, {Face::BodyStrong, frame.colors.text});
  column.skip(4);
  return line;
}

void explanationPanel(Frame& frame, Rect bounds) {
  constexpr float kLongestLine = 680;
  const bool isEmbedded = frame.state().embed;
  fillRect(frame, bounds, frame.colors.surface);
  pane(frame, kExplanationPane, bounds, [&](Point origin) {
    interact(frame,
             {ControlRole::Region, "explanation", "Explanation. Arrow keys scroll it.", paneView().inset(3)});
    const float width = std::min(bounds.width - (bounds.width < 400 ? 36 : 48), kLongestLine);
    Column column{origin.x + std::floor((bounds.width - width) / 2), origin.y + 16, width};
    headlineSection(frame, column);
    if (isEmbedded) {
      codeCard(frame, column);
    } else {
      questionSection(frame, column);
    }
    surprisesSection(frame, column);
    stepsSection(frame, column);
    branchesSection(frame, column);
    fixesSection(frame, column);
    notesSection(frame, column);
    if (!isEmbedded) shareSection(frame, column);
    return Point{0, column.y + 28 - origin.y};
  });
}

}  // namespace jternary::ui
