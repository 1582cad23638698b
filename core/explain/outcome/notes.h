#pragma once

#include <vector>

#include "core/base/rich_text.h"
#include "core/question/answer.h"

namespace jternary {

/// Where another edition answers otherwise, and footnotes on the values shown.
std::vector<RichText> notesOn(const Answer& answer);

}  // namespace jternary
