#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace jternary {

struct Span {
  std::string text;
  bool isCode = false;
  bool operator==(const Span&) const = default;
};

/// Prose with pieces of code in it. Nothing in a span is markup.
using RichText = std::vector<Span>;

RichText plain(std::string_view text);
RichText code(std::string_view text);

/// Fills each `{}` of the pattern with the next argument. Backticks in the pattern mark code; those in an
/// argument stay text.
RichText phrase(std::string_view pattern, std::initializer_list<RichText> arguments = {});

void append(RichText& text, const RichText& more);
/// Appends a phrase, after a space if there is text already.
void addSentence(RichText& text, std::string_view pattern, std::initializer_list<RichText> arguments = {});
/// "a", "a and b", "a, b and c".
RichText listOf(const std::vector<RichText>& items);
std::string plainText(const RichText& text);
/// With its code between backticks, for a message that is one string.
std::string backtickedText(const RichText& text);

}  // namespace jternary
