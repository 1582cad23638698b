#pragma once

#include "ui/widgets/frame.h"

namespace jternary::ui {

Color markColor(const Palette& colors, Mark mark);

/// Draws the legend along the bottom of `room`, and returns the height that it took.
float legendPanel(Frame& frame, Rect room);

}  // namespace jternary::ui
