#pragma once

#include "core/explain/explanation.h"
#include "core/question/answer.h"
#include "core/question/read/scenario.h"

// Puts an Answer into words, and decides nothing. `steps` says how the type arises, `outcome` what happens at
// run time, and `conversions` does both for a lone conversion. `render` writes the resulting Explanation out.

namespace jternary {

/// How a page presents the case.
struct Staging {
  /// By default, the branch that has the most to show.
  std::optional<Side> shownSide;
  /// Lines of Java that go first. They take the place of the declarations of a called method.
  std::vector<std::string> setup;
};

Explanation explain(const Answer& answer, const Staging& staging = {});

/// Reads, answers and explains.
Result<Explanation> explain(const Scenario& scenario);

}  // namespace jternary
