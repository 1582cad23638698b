#pragma once

#include "ui/panels/table_panel.h"
#include "ui/widgets/frame.h"

namespace jternary::ui {

/// What the layout remembers between frames. It is no part of a link.
struct Workspace {
  /// On a screen with room for one pane only.
  bool isTableInFront = false;
  Reveal reveal = Reveal::InMiddle;
  TableLayoutCache tableLayouts;
};

/// Arranges the panels of the current view over the whole screen.
void drawWorkspace(Frame& frame, Workspace& workspace);

}  // namespace jternary::ui
