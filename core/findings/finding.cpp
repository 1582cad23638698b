#include "core/findings/finding.h"

namespace jternary::findings {

std::string_view severityName(Severity severity) {
  if (severity == Severity::Note) return "note";
  return severity == Severity::Warning ? "warning" : "error";
}

std::string applyEdits(std::string_view text, std::span<const TextEdit> edits, syntax::Range within) {
  std::string result;
  std::uint32_t copied = within.begin;
  for (const TextEdit& edit : edits) {
    result += text.substr(copied, edit.range.begin - copied);
    result += edit.text;
    copied = edit.range.end;
  }
  result += text.substr(copied, within.end - copied);
  return result;
}

std::string applyEdits(std::string_view text, std::span<const TextEdit> edits) {
  return applyEdits(text, edits, {0, static_cast<std::uint32_t>(text.size())});
}

}  // namespace jternary::findings
