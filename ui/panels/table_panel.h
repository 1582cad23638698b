#pragma once

#include "ui/widgets/frame.h"

namespace jternary::ui {

/// The cells under fixed headers. With `revealSelection` it scrolls to the selected one.
void tablePanel(Frame& frame, Rect bounds, bool revealSelection);

}  // namespace jternary::ui
