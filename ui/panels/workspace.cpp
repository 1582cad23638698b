#include "ui/panels/workspace.h"

#include <algorithm>
#include <cmath>

#include "ui/panels/explanation_panel.h"
#include "ui/panels/gallery_panel.h"
#include "ui/panels/legend_panel.h"
#include "ui/panels/toolbar_panel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"

namespace jternary::ui {
namespace {

constexpr float kTwoPaneWidth = 800;

void tableSide(Frame& frame, Rect bounds, Workspace& workspace) {
  const float margin = bounds.width < 600 ? 12 : 20;
  Column column{bounds.x + margin, bounds.y + (bounds.width < 600 ? 12.0F : 18.0F),
                bounds.width - 2 * margin};
  toolbarPanel(frame, column);
  column.skip(8);
  Rect room{column.x, column.y, column.width,
            bounds.bottom() - column.y - (frame.screen.isTouch ? 4.0F : 14.0F)};
  room.height -= legendPanel(frame, room) + (frame.screen.isTouch ? 2.0F : 10.0F);
  tablePanel(frame, room, workspace.tableLayouts, workspace.reveal);
}

void twoPanes(Frame& frame, Rect screen, Workspace& workspace) {
  // The explanation gives way until the standard grid fits without scrolling.
  constexpr float kWholeGridWidth = 1032;
  const float wanted = std::min(screen.width - kWholeGridWidth, screen.width * 0.31F);
  const float split = std::round(screen.width - std::clamp(wanted, 376.0F, 600.0F));
  tableSide(frame, {0, 0, split, screen.height}, workspace);
  fillRect(frame, {split, 0, 1, screen.height}, frame.colors.border);
  explanationPanel(frame, {split + 1, 0, screen.width - split - 1, screen.height});
}

/// One pane, and a bar under it that leads to the other.
void onePane(Frame& frame, Rect screen, Workspace& workspace) {
  const Rect bar{0, screen.height - 61, screen.width, 61};
  const Rect above{0, 0, screen.width, bar.y};
  if (workspace.isTableInFront) {
    tableSide(frame, above, workspace);
  } else {
    explanationPanel(frame, above);
  }
  fillRect(frame, bar, frame.colors.surface);
  fillRect(frame, {0, bar.y, bar.width, 1}, frame.colors.border);

  Rect bounds{12, bar.y + 9, bar.width - 24, 44};
  if (workspace.isTableInFront) {
    drawLabel(frame, frame.playground.explanation().title, {16, bounds.y, bounds.width - 112, bounds.height},
              {Face::Code, frame.colors.text});
    bounds = {bounds.right() - 100, bounds.y, 100, bounds.height};
  }
  if (button(frame,
             {"switch-pane", workspace.isTableInFront ? "Explain" : "Show the grid", Emphasis::Primary},
             bounds)) {
    workspace.isTableInFront = !workspace.isTableInFront;
    frame.needsAnotherPass = true;
  }
}

}  // namespace

void drawWorkspace(Frame& frame, Workspace& workspace) {
  const Rect screen{0, 0, frame.screen.width, frame.screen.height};
  const link::PageState& state = frame.state();
  fillRect(frame, screen, frame.colors.page);
  if (state.view == link::View::Code) return;
  if (state.view == link::View::Examples) {
    galleryPanel(frame, screen);
  } else if (state.embed) {
    explanationPanel(frame, screen);
  } else if (screen.width >= kTwoPaneWidth) {
    twoPanes(frame, screen, workspace);
  } else {
    onePane(frame, screen, workspace);
  }
}

}  // namespace jternary::ui
