#pragma once

#include <optional>
#include <string>

#include "core/question/question.h"

// Each names something that the edition does not have yet, such as "type arguments".
namespace jternary {

std::optional<std::string> missingIn(Edition edition, const Type& type);
std::optional<std::string> missingIn(Edition edition, const QuestionOperand& operand);
std::optional<std::string> missingIn(Edition edition, const Context& context);

}  // namespace jternary
