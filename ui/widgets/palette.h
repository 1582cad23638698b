#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>

#include "ui/playground/table.h"

namespace jternary::ui {

/// As Dear ImGui packs it.
using Color = std::uint32_t;

/// Text of the colour `ink` is legible on `fill`.
struct Tint {
  Color fill = 0;
  Color ink = 0;
};

struct Palette {
  Color page = 0;
  Color surface = 0;
  Color sunken = 0;
  Color border = 0;
  Color outline = 0;
  Color text = 0;
  Color muted = 0;
  Color band = 0;
  Tint accent;
  Tint accentSoft;
  Tint warning;
  Tint danger;
  Tint good;
  Tint tooltip;
  std::array<Tint, kToneNames.size()> tones;

  Tint operator[](Tone tone) const { return tones[static_cast<std::size_t>(tone)]; }
};

/// The colours stand once, in web/shell/styles/theme.css. `lookUp` gives 0xRRGGBB for a variable's name.
Palette readPalette(const std::function<std::uint32_t(const std::string&)>& lookUp);

Color withAlpha(Color color, float alpha);
/// The opaque colour that is `share` of the way from one to the other.
Color blend(Color from, Color to, float share);

}  // namespace jternary::ui
