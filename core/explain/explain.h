#pragma once

#include "core/explain/explanation.h"
#include "core/scenario/answer.h"
#include "core/scenario/scenario.h"

namespace jternary {

Explanation explain(const Answer& answer);

/// Reads, answers and explains.
Result<Explanation> explain(const Scenario& scenario);

}  // namespace jternary
