#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// What the steps of cleaning share. They cannot use Java's lexer, which drops the very text they look for.

namespace jternary::paste {

/// Without their line feeds.
using Lines = std::vector<std::string>;

Lines linesOf(std::string_view text);
std::string textOf(const Lines& lines);

bool isOneOf(char c, std::string_view characters);
bool isDigit(char c);
/// Of a name. Any byte outside ASCII counts.
bool isWordPart(char c);
bool isEllipsis(std::string_view text);
/// By more than the one space that follows an operator.
bool isIndented(std::string_view line);

/// Neither blank nor a `//` comment.
bool isCode(std::string_view line);
void commentOut(std::string& line);

/// Just past the literal or comment that starts at `at`, or `at` if none does. One that is not closed ends
/// with its line, or with the text if it may have several lines.
std::size_t endOfLiteralOrComment(std::string_view text, std::size_t at);
/// The lines that `isCode` takes, and that do not begin inside a comment or a text block.
std::vector<std::string*> freeCodeLines(Lines& lines);

}  // namespace jternary::paste
