#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/rich_text.h"

// The one glossary. Sentences are written without markup for their terms, which are found by their words.
namespace jternary {

struct Term {
  std::string_view id;
  /// The words that stand for it, separated by `|`. One that starts another comes after it.
  std::string_view forms;
  /// Whole sentences, with code between backticks.
  std::string_view meaning;
};

std::span<const Term> glossary();

/// The term that these words are, if any.
const Term* findTerm(std::string_view words);

struct GlossedSpan {
  std::string text;
  bool isCode = false;
  const Term* term = nullptr;
};
using GlossedText = std::vector<GlossedSpan>;

/// The same text, with the first mention of each term as a span of its own.
GlossedText gloss(const RichText& text);

}  // namespace jternary
