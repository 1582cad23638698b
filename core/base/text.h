#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace jternary {

/// Malformed bytes become U+FFFD.
std::u16string toUtf16(std::string_view utf8);
/// A lone surrogate becomes '?', as it does when Java prints it.
std::string toUtf8(std::u16string_view utf16);
bool isValidUtf8(std::string_view text);

std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
/// Found by binary search, so the text's lines must be sorted and end in a line feed. The first is empty if
/// there is none.
std::string_view firstLineStartingWith(std::string_view text, std::string_view prefix);
std::vector<std::string_view> linesStartingWith(std::string_view text, std::string_view prefix);

std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string concat(std::initializer_list<std::string_view> parts);

/// Input as an error message shows it: quoted, on one line, valid UTF-8 and of bounded length.
std::string quoteInput(std::string_view text);

/// Insertions, deletions, replacements and swaps of neighbours, ignoring ASCII case.
std::size_t editDistance(std::string_view left, std::string_view right);

}  // namespace jternary
