#pragma once

#include "core/explain/explanation.h"
#include "core/question/answer.h"
#include "core/question/read/scenario.h"

namespace jternary {

Explanation explain(const Answer& answer);

/// Reads, answers and explains.
Result<Explanation> explain(const Scenario& scenario);

}  // namespace jternary
