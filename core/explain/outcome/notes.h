#pragma once

#include "core/explain/explanation.h"
#include "core/question/answer.h"

namespace jternary {

/// Where another edition answers otherwise, and footnotes on the values shown.
void addNotes(Explanation& explanation, const Answer& answer);

}  // namespace jternary
