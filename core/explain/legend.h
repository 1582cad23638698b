#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/rich_text.h"
#include "core/question/grid.h"

namespace jternary {

struct LegendEntry {
  Rule rule;
  /// Stable, for links and JSON: "same-type".
  std::string_view id;
  std::string_view label;
  /// One sentence, without markup.
  std::string_view description;
};

const LegendEntry& legendEntry(Rule rule);

/// The rules that can decide a cell in this edition.
std::vector<LegendEntry> legend(Edition edition);

/// For a tooltip or a screen reader: the type, the rule and the marks.
RichText describeCell(const GridHeader& second, const GridHeader& third, const GridCell& cell);

}  // namespace jternary
