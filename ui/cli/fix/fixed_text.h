#pragma once

#include <string>
#include <string_view>

#include "core/report/report.h"

namespace jternary::cli {

/// The fix that `--fix` makes for a finding, or null. Only a warning has one.
const findings::SourceFix* chosenFix(const findings::Finding& finding, bool allowsUnsafe);

struct FixedText {
  std::string text;
  std::size_t fixCount = 0;
};

/// Makes the chosen fixes, leaving out any that overlaps an earlier one. Checking again finds those.
FixedText applyFixes(std::string_view text, const report::Report& report, bool allowsUnsafe);

}  // namespace jternary::cli
