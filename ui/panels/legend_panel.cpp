#include "ui/panels/legend_panel.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <vector>

#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

constexpr float kSwatchRoom = 24;

void legendChip(Frame& frame, const LegendItem& item, Rect bounds) {
  const Palette& colors = frame.colors;
  const bool isLit = frame.state().rule == item.id;
  const Interaction interaction =
      interact(frame, {ControlRole::Toggle, "legend-" + item.id, item.label, bounds, isLit});
  if (interaction.isPressed) frame.change().rule = isLit ? "" : item.id;

  if (isLit || interaction.isHovered)
    fillRect(frame, bounds, isLit ? colors.accentSoft.fill : colors.sunken, 7);
  if (isLit) strokeRect(frame, bounds, colors.accent.fill, 7);
  const Rect swatch{bounds.x + 6, bounds.centerY() - 6, 12, 12};
  if (item.mark) {
    drawMark(frame, *item.mark, {swatch.centerX() + 1, swatch.centerY()}, markColor(colors, *item.mark));
  } else {
    fillRect(frame, swatch, colors[item.tone].fill, 4);
    strokeRect(frame, swatch, withAlpha(colors[item.tone].ink, 0.45F), 4);
  }
  drawLabel(frame, item.label, {bounds.x + kSwatchRoom, bounds.y, bounds.width - kSwatchRoom, bounds.height},
            {Face::Small, colors.text});
  if (interaction.isHovered) tooltip(frame, bounds, plain(item.description));
}

/// From (0, 0).
std::vector<Rect> layOutChips(const Frame& frame, const std::vector<LegendItem>& items, float width,
                              bool breaksBeforeMarks = false) {
  Row row({0, 0, width}, frame.screen.isTouch ? frame.controlHeight() : 22, {2, 0});
  std::vector<Rect> chips;
  for (const LegendItem& item : items) {
    const bool isFirstMark = item.mark && !chips.empty() && !items[chips.size() - 1].mark;
    if (isFirstMark && breaksBeforeMarks) row.take(row.room());
    chips.push_back(row.take(kSwatchRoom + std::ceil(frame.fonts.width(Face::Small, item.label)) + 7));
  }
  return chips;
}

}  // namespace

Color markColor(const Palette& colors, Mark mark) {
  if (mark == Mark::Throws) return colors.danger.ink;
  return mark == Mark::Value ? colors.warning.ink : colors.muted;
}

float legendPanel(Frame& frame, Rect room) {
  std::vector<LegendItem> items = frame.playground.table().legend;
  if (items.empty()) return 0;
  std::vector<Rect> chips = layOutChips(frame, items, room.width);
  if (chips.back().y > 0) chips = layOutChips(frame, items, room.width, true);
  // Where the lines would crowd out the table, there is one, which scrolls sideways.
  const bool isStrip = chips.back().bottom() > room.height / 6;
  if (isStrip) {
    // The marks need a key more than the colours do, and only the start of the strip is in sight.
    std::rotate(items.begin(),
                std::find_if(items.begin(), items.end(),
                             [](const LegendItem& item) { return item.mark.has_value(); }),
                items.end());
    chips = layOutChips(frame, items, FLT_MAX);
  }
  const float height = chips.back().bottom();

  const auto content = [&](Point origin) {
    for (std::size_t i = 0; i < items.size(); ++i) {
      legendChip(frame, items[i],
                 {origin.x + chips[i].x, origin.y + chips[i].y, chips[i].width, chips[i].height});
    }
    return Point{chips.back().right(), height};
  };
  constexpr float kArrowRoom = 20;
  const Rect bounds{room.x, room.bottom() - height, room.width - (isStrip ? kArrowRoom : 0), height};
  pane(frame, "legend", bounds, content, Scrollbars::Hidden);

  if (isStrip && !frame.panes.empty() && frame.panes.back().scroll.x < frame.panes.back().maxScroll.x) {
    drawLabel(frame, "→", {bounds.right(), bounds.y, kArrowRoom, height}, {Face::Body, frame.colors.muted},
              Align::Right);
  }
  return height;
}

}  // namespace jternary::ui
