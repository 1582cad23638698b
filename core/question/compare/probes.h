#pragma once

#include <vector>

#include "core/question/question.h"

namespace jternary {

/// Values of the operand that between them meet every way a conversion can go wrong: an ordinary one
/// first, then ones that need more bits, then null. A given value comes before them all.
std::vector<Value> probeValues(const QuestionOperand& operand, Side side);

}  // namespace jternary
