#pragma once

#include <string>

#include "ui/widgets/fonts.h"

namespace jternary::ui {

/// A cell's label on one line, or on two.
struct CellText {
  std::string first;
  std::string second = {};
};

/// The label whole if it fits. Otherwise `unbox+widen` breaks at its sign.
CellText cellText(const Fonts& fonts, Face face, const std::string& label, float room);

/// Where marks leave no room for a second line: `unbox+`.
CellText onOneLine(const CellText& text);

/// The least room in which the label can still be recognised.
float narrowestWidth(const Fonts& fonts, Face face, const std::string& label);

}  // namespace jternary::ui
