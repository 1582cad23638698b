#pragma once

#include <string>
#include <string_view>

#include "core/explain/explanation.h"
#include "core/question/grid.h"

namespace jternary {

/// Plain text for a terminal.
std::string renderText(const Explanation& explanation);
/// For a review comment. `permalink` may be empty.
std::string renderMarkdown(const Explanation& explanation, std::string_view permalink);

std::string renderText(const Grid& grid);
std::string renderMarkdown(const Grid& grid);
std::string renderCsv(const Grid& grid);

}  // namespace jternary
