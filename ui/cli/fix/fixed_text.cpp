#include "ui/cli/fix/fixed_text.h"

#include <algorithm>
#include <vector>

namespace jternary::cli {

const findings::SourceFix* chosenFix(const findings::Finding& finding, bool allowsUnsafe) {
  if (finding.severity() != findings::Severity::Warning || finding.fixes.empty()) return nullptr;
  const findings::SourceFix& best = finding.fixes.front();
  return best.isSafe || allowsUnsafe ? &best : nullptr;
}

FixedText applyFixes(std::string_view text, const report::Report& report, bool allowsUnsafe) {
  struct Change {
    /// The conditional and all that its fix edits.
    syntax::Range range;
    const findings::SourceFix* fix;
  };
  std::vector<Change> changes;
  for (const report::ConditionalReport& conditional : report.conditionals) {
    for (const findings::Finding& finding : conditional.findings) {
      const findings::SourceFix* fix = chosenFix(finding, allowsUnsafe);
      if (fix == nullptr) continue;
      changes.push_back({{std::min(conditional.range.begin, fix->edits.front().range.begin),
                          std::max(conditional.range.end, fix->edits.back().range.end)},
                         fix});
    }
  }
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& a, const Change& b) { return a.range.begin < b.range.begin; });

  FixedText fixed;
  std::vector<findings::TextEdit> edits;
  std::uint32_t reached = 0;
  for (const auto& [range, fix] : changes) {
    if (range.begin < reached) continue;
    edits.insert(edits.end(), fix->edits.begin(), fix->edits.end());
    reached = range.end;
    ++fixed.fixCount;
  }
  fixed.text = findings::applyEdits(text, edits);
  return fixed;
}

}  // namespace jternary::cli
