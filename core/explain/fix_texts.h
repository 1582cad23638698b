#pragma once

#include "core/explain/explanation.h"
#include "core/scenario/fixes.h"

namespace jternary {

FixText describeFix(const Answer& answer, const Fix& fix);

}  // namespace jternary
