#pragma once

#include <vector>

#include "core/explain/explanation.h"
#include "core/question/answer.h"

namespace jternary {

/// How the conditional parts from if/else: with the current values first, then with others.
std::vector<Alert> alertsOf(const Answer& answer);

}  // namespace jternary
