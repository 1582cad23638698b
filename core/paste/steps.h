#pragma once

#include <string_view>

#include "core/paste/lines.h"

// The steps of cleaning. Each returns whether it found its kind of text, and otherwise changes nothing.

namespace jternary::paste {

inline constexpr std::string_view kPrompt = "jshell>";

// margins.cpp: what stands before or around the lines.
bool removeMarkdown(Lines& lines);
bool removePrompts(Lines& lines);
bool removeLineNumbers(Lines& lines);
bool removeDiffMarkers(Lines& lines);

// messages.cpp: lines that are not code.
bool commentOutJvmMessages(Lines& lines);
bool commentOutProse(Lines& lines);

// characters.cpp: what stands within a line, outside literals and comments.
bool replaceOddSpaces(Lines& lines);
bool straightenQuotes(Lines& lines);
bool replaceOddPunctuation(Lines& lines);
bool commentOutEllipses(Lines& lines);

}  // namespace jternary::paste
