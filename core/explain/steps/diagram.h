#pragma once

#include "core/explain/explanation.h"
#include "core/question/answer.h"

namespace jternary {

/// The operands, their nearest common supertypes, and the classes that lead up to those.
Diagram diagramOf(const Answer& answer);

}  // namespace jternary
