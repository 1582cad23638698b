#pragma once

#include "ui/widgets/frame.h"

namespace jternary::ui {

/// The examples as cards, each a link.
void galleryPanel(Frame& frame, Rect bounds);

}  // namespace jternary::ui
