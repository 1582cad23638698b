#pragma once

#include "ui/panels/table_layout.h"
#include "ui/widgets/frame.h"

namespace jternary::ui {

enum class Reveal : std::uint8_t { No, AtEdge, InMiddle };

/// The cells under fixed headers. `reveal` says how to scroll to the selected one if it is out of sight.
void tablePanel(Frame& frame, Rect bounds, TableLayoutCache& layouts, Reveal reveal);

}  // namespace jternary::ui
