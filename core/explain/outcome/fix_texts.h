#pragma once

#include "core/explain/explanation.h"
#include "core/question/fix/fixes.h"

namespace jternary {

FixText describeFix(const Answer& answer, const Fix& fix);

}  // namespace jternary
