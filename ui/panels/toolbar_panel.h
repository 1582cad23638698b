#pragma once

#include "ui/widgets/frame.h"

namespace jternary::ui {

/// What stands above a table: its context, filters, constant and extra rows. On a phone, all but the context
/// waits behind "More".
void toolbarPanel(Frame& frame, Column& column);

/// The context alone.
void contextBar(Frame& frame, Column& column);

}  // namespace jternary::ui
