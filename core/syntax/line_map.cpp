#include <algorithm>

#include "core/syntax/tree.h"

namespace jternary::syntax {
namespace {

constexpr std::uint32_t kBytesPerBlock = 256;
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

std::uint32_t characterCount(std::string_view text) {
  const auto startsCharacter = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; };
  return static_cast<std::uint32_t>(std::count_if(text.begin(), text.end(), startsCharacter));
}

}  // namespace

LineMap::LineMap(std::string_view text) : text_(text), charactersBefore_{0} {
  lineStarts_.push_back(text.starts_with(kUtf8Mark) ? kUtf8Mark.size() : 0);
  for (std::uint32_t offset = 0; offset < text.size(); ++offset) {
    const char c = text[offset];
    if (c == '\n' || (c == '\r' && text.substr(offset + 1, 1) != "\n")) lineStarts_.push_back(offset + 1);
  }
  for (std::size_t offset = 0; offset < text.size(); offset += kBytesPerBlock) {
    charactersBefore_.push_back(charactersBefore_.back() +
                                characterCount(text.substr(offset, kBytesPerBlock)));
  }
}

Position LineMap::positionOf(std::uint32_t offset) const {
  offset = std::clamp(offset, lineStarts_.front(), static_cast<std::uint32_t>(text_.size()));
  const auto next = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
  const auto charactersUpTo = [&](std::uint32_t end) {
    const std::uint32_t rest = end % kBytesPerBlock;
    return charactersBefore_[end / kBytesPerBlock] + characterCount(text_.substr(end - rest, rest));
  };
  return {static_cast<std::uint32_t>(next - lineStarts_.begin()),
          charactersUpTo(offset) - charactersUpTo(*(next - 1)) + 1};
}

Range LineMap::rangeOfLine(std::uint32_t line) const {
  const auto size = static_cast<std::uint32_t>(text_.size());
  if (line == 0 || line > lineStarts_.size()) return {size, size};
  Range range{lineStarts_[line - 1], line < lineStarts_.size() ? lineStarts_[line] : size};
  while (range.end > range.begin && (text_[range.end - 1] == '\n' || text_[range.end - 1] == '\r'))
    --range.end;
  return range;
}

}  // namespace jternary::syntax
