#include "ui/cli/excerpt.h"

#include <algorithm>

#include "core/base/text.h"
#include "ui/cli/console.h"

namespace jternary::cli {
namespace {

constexpr std::uint32_t kMostBytesAround = 120;

std::string shownPart(std::string_view text, std::uint32_t begin, std::uint32_t end) {
  std::string shown;
  for (const char byte : harmlessLine(text.substr(begin, end - begin))) {
    shown += byte == '\t' ? std::string_view("    ") : std::string_view(&byte, 1);
  }
  return shown;
}

/// East Asian characters take two cells, as does a surrogate pair, and combining accents none.
std::size_t cellsOf(std::string_view text) {
  std::size_t cells = 0;
  for (const char16_t unit : toUtf16(text)) {
    const bool isWide = (unit >= 0x2E80 && unit <= 0xD7A3) || (unit >= 0xF900 && unit <= 0xFAFF) ||
                        (unit >= 0xFF01 && unit <= 0xFF60);
    if (unit < 0x300 || unit > 0x36F) cells += isWide ? 2 : 1;
  }
  return cells;
}

std::uint32_t startOfCharacter(std::string_view text, std::uint32_t offset) {
  while (offset > 0 && offset < text.size() && (static_cast<unsigned char>(text[offset]) & 0xC0U) == 0x80U)
    --offset;
  return offset;
}

}  // namespace

Excerpt excerptOf(std::string_view text, syntax::Range line, syntax::Range range) {
  const std::uint32_t markBegin = std::clamp(range.begin, line.begin, line.end);
  const std::uint32_t begin =
      startOfCharacter(text, markBegin - std::min(markBegin - line.begin, kMostBytesAround));
  const std::uint32_t end = startOfCharacter(text, std::min(line.end, markBegin + kMostBytesAround));
  const std::uint32_t markEnd = std::clamp(range.end, markBegin, end);
  const std::string before = (begin > line.begin ? "…" : "") + shownPart(text, begin, markBegin);
  const std::string marked = shownPart(text, markBegin, markEnd);
  return {concat({before, marked, shownPart(text, markEnd, end), end < line.end ? "…" : ""}),
          std::string(cellsOf(before), ' ') + "^" +
              std::string(std::max<std::size_t>(cellsOf(marked), 1) - 1, '~')};
}

}  // namespace jternary::cli
