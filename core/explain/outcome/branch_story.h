#pragma once

#include "core/explain/explanation.h"
#include "core/question/answer.h"

namespace jternary {

/// In the context's own terms: "prints", "calls", "gives".
Ending endingOf(const std::optional<Outcome>& outcome, const Context& context);

BranchStory storyOf(const Answer& answer, Side side);

}  // namespace jternary
