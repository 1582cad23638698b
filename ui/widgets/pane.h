#pragma once

#include <functional>

#include "ui/widgets/frame.h"

namespace jternary::ui {

enum class Scrollbars : bool { Hidden, Shown };

/// A scrolling area. `content` is given the corner to draw from, and returns the size of what it drew.
void pane(Frame& frame, const char* id, Rect bounds, const std::function<Point(Point origin)>& content,
          Scrollbars scrollbars = Scrollbars::Shown);

/// The current pane without its scrollbars.
Rect paneView();

/// Scrolls the current pane as little as will show the target. `covered` is the size of fixed headers.
void scrollIntoView(Frame& frame, Rect target, Point covered = {});

}  // namespace jternary::ui
