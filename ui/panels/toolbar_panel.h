#pragma once

#include "ui/widgets/frame.h"

namespace jternary::ui {

/// What stands above a table: its filters, its constant and its extra rows.
void toolbarPanel(Frame& frame, Column& column);

}  // namespace jternary::ui
