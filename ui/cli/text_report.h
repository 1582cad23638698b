#pragma once

#include <string>

#include "ui/cli/checked_files.h"

namespace jternary::cli {

struct TextStyle {
  bool hasColour = false;
  /// Also names the conditionals that have no finding.
  bool listsAll = false;
  bool listsNotes = false;
  std::string_view playground;
};

/// The file's findings and problems as a compiler prints them, in the order of the text.
std::string renderFile(const CheckedFile& file, const TextStyle& style);

/// "1 file", "2 files".
std::string counted(std::size_t count, std::string_view noun);

/// What was checked and what was found.
std::string renderTotals(const report::Totals& totals, std::size_t unreadable, std::size_t excluded);

/// What was counted but not shown, and what to pass to see it.
std::string renderAdvice(const std::vector<CheckedFile>& files, const TextStyle& style);

}  // namespace jternary::cli
