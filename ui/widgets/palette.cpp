#include "ui/widgets/palette.h"

#include <imgui.h>
#include <imgui_internal.h>

namespace jternary::ui {

Palette readPalette(const std::function<std::uint32_t(const std::string&)>& lookUp) {
  const auto color = [&](const std::string& name) -> Color {
    const std::uint32_t rgb = lookUp(name);
    return IM_COL32((rgb >> 16U) & 0xFFU, (rgb >> 8U) & 0xFFU, rgb & 0xFFU, 0xFF);
  };
  const auto tint = [&](const std::string& name) {
    return Tint{color(name + "-fill"), color(name + "-ink")};
  };
  Palette palette;
  palette.page = color("page");
  palette.surface = color("surface");
  palette.sunken = color("sunken");
  palette.border = color("border");
  palette.outline = color("outline");
  palette.text = color("text");
  palette.muted = color("muted");
  palette.band = color("band");
  palette.accent = tint("accent");
  palette.accentSoft = tint("soft");
  palette.warning = tint("warning");
  palette.danger = tint("danger");
  palette.good = tint("good");
  palette.tooltip = tint("tooltip");
  for (std::size_t i = 0; i < kToneNames.size(); ++i) palette.tones[i] = tint(kToneNames[i]);
  return palette;
}

Color withAlpha(Color color, float alpha) {
  return (color & ~IM_COL32_A_MASK) | (static_cast<Color>(alpha * 255) << IM_COL32_A_SHIFT);
}

Color blend(Color from, Color to, float share) { return ImAlphaBlendColors(from, withAlpha(to, share)); }

}  // namespace jternary::ui
