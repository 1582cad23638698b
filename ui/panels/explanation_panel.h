#pragma once

#include "ui/widgets/frame.h"

namespace jternary::ui {

inline constexpr const char* kExplanationPane = "explanation";

/// The answer, the surprise, then the steps.
void explanationPanel(Frame& frame, Rect bounds);

}  // namespace jternary::ui
