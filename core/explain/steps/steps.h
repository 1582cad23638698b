#pragma once

#include <optional>
#include <vector>

#include "core/explain/explanation.h"
#include "core/question/answer.h"

// The steps of a conditional, in the order they are read. Each function has a file of its own.
namespace jternary {

/// The kind of conditional, each rule tried, and the operands' conversions.
void addRuleSteps(std::vector<Step>& steps, const Answer& answer);

/// How lub arrives at the type, then capture. One of these steps decides.
void addLubSteps(std::vector<Step>& steps, const Answer& answer, const RuleTrial& trial);

/// What the context does with the result, or why it rejects it.
void addContextSteps(std::vector<Step>& steps, const Answer& answer);

}  // namespace jternary
