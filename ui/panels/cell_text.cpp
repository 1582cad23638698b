#include "ui/panels/cell_text.h"

#include <algorithm>
#include <string_view>

namespace jternary::ui {
namespace {

CellText brokenInTwo(const std::string& label) {
  const std::size_t plus = label.find('+');
  if (plus != std::string::npos) return {label.substr(0, plus), label.substr(plus)};
  return {label};
}

/// One cut for every column reads better than a different one in each.
CellText abbreviated(CellText text) {
  constexpr std::size_t kLetters = 6;
  if (text.first == "downcast") return {"down", text.second.empty() ? "cast" : text.second};
  if (!text.second.empty() && text.first.size() > kLetters + 1)
    text.first.replace(kLetters, std::string::npos, ".");
  return text;
}

}  // namespace

CellText cellText(const Fonts& fonts, Face face, const std::string& label, float room) {
  constexpr float kLeastMargins = 2;
  if (fonts.width(face, label) + kLeastMargins <= room) return {label};
  const CellText text = brokenInTwo(label);
  return fonts.width(face, text.first) + kLeastMargins <= room ? text : abbreviated(text);
}

CellText onOneLine(const CellText& text) {
  return {text.second.starts_with('+') ? text.first + "+" : text.first};
}

float narrowestWidth(const Fonts& fonts, Face face, const std::string& label) {
  const CellText text = abbreviated(brokenInTwo(label));
  return std::max(fonts.width(face, text.first), fonts.width(face, text.second));
}

}  // namespace jternary::ui
