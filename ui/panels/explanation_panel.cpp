#include "ui/panels/explanation_panel.h"

#include <algorithm>
#include <cmath>

#include "ui/panels/sections.h"
#include "ui/panels/toolbar_panel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"

namespace jternary::ui {
namespace {

constexpr float kLongestLine = 620;
constexpr float kTwoColumnWidth = 860;
constexpr float kColumnGap = 32;

/// What happens goes in `shown`, and the reasons in `told`. They are one column unless the pane is wide.
void sections(Frame& frame, Column& shown, Column& told, ContextLine contextLine) {
  const Playground& playground = frame.playground;
  const int step = frame.state().step;
  lessonSection(frame, shown);
  codeSection(frame, shown);
  if (contextLine == ContextLine::Here && !playground.lesson()) {
    shown.skip(8);
    contextBar(frame, shown);
  }
  quizSection(frame, playground.isAsking() ? told : shown);
  if (playground.isAsking()) return;
  typeSection(frame, shown);
  if (step > 0) walkSection(frame, told);
  if (!playground.showsAnswer()) return;
  pathSection(frame, shown);
  alertSection(frame, shown);
  if (step == 0) whySection(frame, told);
  if (step == 0 || static_cast<std::size_t>(step) == playground.explanation().steps.size())
    fixesSection(frame, told);
  if (step == 0) detailsSection(frame, told);
}

}  // namespace

void explanationPanel(Frame& frame, Rect bounds, ContextLine contextLine) {
  fillRect(frame, bounds, frame.colors.surface);
  pane(frame, kExplanationPane, bounds, [&](Point origin) {
    interact(frame,
             {ControlRole::Region, "explanation", "Explanation. Arrow keys scroll it.", paneView().inset(3)});
    const bool isWide = bounds.width >= kTwoColumnWidth;
    const float room = bounds.width - (isWide ? 56 : 32);
    const float width = std::floor(std::min(isWide ? (room - kColumnGap) / 2 : room, kLongestLine));
    const float left = origin.x + std::floor((bounds.width - (isWide ? 2 * width + kColumnGap : width)) / 2);
    Column first{left, origin.y + (isWide ? 20.0F : 10.0F), width};
    Column second{left + width + kColumnGap, origin.y + 10, width};
    sections(frame, first, isWide ? second : first, contextLine);
    return Point{0, std::max(first.y, second.y) + 8 - origin.y};
  });
}

}  // namespace jternary::ui
