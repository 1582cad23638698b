#pragma once

#include "core/explain/explanation.h"
#include "core/question/answer.h"
#include "core/question/read/scenario.h"

// Puts an Answer into words, and decides nothing. `steps` says how the type arises, `outcome` what happens at
// run time, and `conversions` does both for a lone conversion. `render` writes the resulting Explanation out.

namespace jternary {

Explanation explain(const Answer& answer);

/// Reads, answers and explains.
Result<Explanation> explain(const Scenario& scenario);

}  // namespace jternary
