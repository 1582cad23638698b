#include "core/base/rich_text.h"

namespace jternary {
namespace {

void appendSpan(RichText& text, std::string_view piece, bool isCode) {
  if (piece.empty()) return;
  if (text.empty() || text.back().isCode != isCode) text.push_back({"", isCode});
  text.back().text += piece;
}

}  // namespace

RichText plain(std::string_view text) { return {{std::string(text), false}}; }
RichText code(std::string_view text) { return {{std::string(text), true}}; }

RichText phrase(std::string_view pattern, std::initializer_list<RichText> arguments) {
  RichText text;
  const RichText* argument = arguments.begin();
  bool inCode = false;
  while (!pattern.empty()) {
    std::size_t length = 1;
    if (pattern.starts_with("{}") && argument != arguments.end()) {
      for (const Span& span : *argument++) appendSpan(text, span.text, span.isCode || inCode);
      length = 2;
    } else if (pattern.front() == '`') {
      inCode = !inCode;
    } else {
      length = std::min(pattern.find_first_of("`{", 1), pattern.size());
      appendSpan(text, pattern.substr(0, length), inCode);
    }
    pattern.remove_prefix(length);
  }
  return text;
}

void append(RichText& text, const RichText& more) {
  for (const Span& span : more) appendSpan(text, span.text, span.isCode);
}

void addSentence(RichText& text, std::string_view pattern, std::initializer_list<RichText> arguments) {
  if (!text.empty()) appendSpan(text, " ", false);
  append(text, phrase(pattern, arguments));
}

RichText listOf(const std::vector<RichText>& items) {
  RichText text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) appendSpan(text, i + 1 == items.size() ? " and " : ", ", false);
    append(text, items[i]);
  }
  return text;
}

std::string backtickedText(const RichText& text) {
  std::string joined;
  for (const Span& span : text) joined += span.isCode ? "`" + span.text + "`" : span.text;
  return joined;
}

std::string plainText(const RichText& text) {
  std::string joined;
  for (const Span& span : text) joined += span.text;
  return joined;
}

}  // namespace jternary
