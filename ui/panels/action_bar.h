#pragma once

#include <optional>

#include "ui/widgets/controls.h"

namespace jternary::ui {

float actionBarHeight(const Frame& frame);

/// The bar under the explanation. It does not scroll, so Step through, Next and Back stay under the pointer.
/// Returns whether `paneSwitch`, the button at its left, was pressed.
bool actionBar(Frame& frame, Rect bounds, const std::optional<Button>& paneSwitch);

}  // namespace jternary::ui
