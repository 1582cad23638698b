#pragma once

#include <vector>

#include "core/explain/explanation.h"
#include "core/question/answer.h"

namespace jternary {

/// How the conditional parts from if/else, and what it can throw: each kind of thing once, and what happens
/// on the shown branch first. If there is nothing to say, it says so.
std::vector<Alert> alertsOf(const Answer& answer, Side shown);

}  // namespace jternary
