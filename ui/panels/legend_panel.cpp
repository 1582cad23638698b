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

constexpr float kSwatchRoom = 28;

void legendChip(Frame& frame, const LegendItem& item, Rect bounds) {
  const Palette& colors = frame.colors;
  const bool isLit = frame.state().rule == item.id;
  const Interaction interaction =
      interact(frame, {ControlRole::Toggle, "legend-" + item.id, item.label, bounds, isLit});
  if (interaction.isPressed) frame.change().rule = isLit ? "" : item.id;

  if (isLit || interaction.isHovered)
    fillRect(frame, bounds, isLit ? colors.accentSoft.fill : colors.sunken, 7);
  if (isLit) strokeRect(frame, bounds, colors.accent.fill, 7);
  const Rect swatch{bounds.x + 8, bounds.centerY() - 7, 14, 14};
  if (item.mark) {
    drawMark(frame, *item.mark, {swatch.centerX() + 2, swatch.centerY()}, markColor(colors, *item.mark));
  } else {
    fillRect(frame, swatch, colors[item.tone].fill, 4);
    strokeRect(frame, swatch, withAlpha(colors[item.tone].ink, 0.45F), 4);
  }
  drawLabel(frame, item.label, {bounds.x + kSwatchRoom, bounds.y, bounds.width - kSwatchRoom, bounds.height},
            {Face::Small, colors.text});
  if (interaction.isHovered) tooltip(frame, bounds, plain(item.description));
}

/// From (0, 0). Where they wrap, the marks start a line of their own.
std::vector<Rect> layOutChips(const Frame& frame, const std::vector<LegendItem>& items, float width) {
  Row row({0, 0, width}, frame.screen.isTouch ? frame.controlHeight() : 26, {4, 2});
  std::vector<Rect> chips;
  for (const LegendItem& item : items) {
    const bool isFirstMark = item.mark && !chips.empty() && !items[chips.size() - 1].mark;
    if (isFirstMark && width < FLT_MAX && chips.back().y == 0) row.take(row.room());
    chips.push_back(row.take(kSwatchRoom + std::ceil(frame.fonts.width(Face::Small, item.label)) + 10));
  }
  return chips;
}

RichText litDescription(const Table& table, const LegendItem& item) {
  const auto count = std::count_if(table.cells.begin(), table.cells.end(),
                                   [&](const TableCell& cell) { return isLitBy(cell, item); });
  return phrase("{} {}. {}", {plain(std::to_string(count)), plain(count == 1 ? "cell" : "cells"),
                              plain(item.description)});
}

/// Says what the lit entry means: beside the chips, or else above them. Returns the height that it adds.
float legendNote(const Frame& frame, Rect room, const std::vector<Rect>& chips) {
  const Table& table = frame.playground.table();
  const LegendItem* lit = table.findLegendItem(frame.state().rule);
  const RichText text =
      lit != nullptr ? litDescription(table, *lit) : plain("Choose an entry to light up its cells");
  const ProseStyle style = smallProse(lit != nullptr ? frame.colors.text : frame.colors.muted);
  const float height = chips.back().bottom();
  float beside = room.width;
  for (const Rect& chip : chips) beside = std::min(beside, room.width - chip.right() - 20);

  if (beside > 200) {
    const Paragraph note(frame.fonts, text, style, beside);
    if (note.height() <= height) {
      note.draw(frame, {room.right() - note.width(), room.bottom() - (height + note.height()) / 2});
      return 0;
    }
  }
  if (lit == nullptr) return 0;
  const Paragraph note(frame.fonts, text, style, room.width - 16);
  note.draw(frame, {room.x + 8, room.bottom() - height - note.height() - 2});
  return note.height() + 6;
}

}  // namespace

Color markColor(const Palette& colors, Mark mark) {
  if (mark == Mark::Throws) return colors.danger.ink;
  return mark == Mark::Value ? colors.warning.ink : colors.muted;
}

float legendPanel(Frame& frame, Rect room) {
  const std::vector<LegendItem>& items = frame.playground.table().legend;
  if (items.empty()) return 0;
  std::vector<Rect> chips = layOutChips(frame, items, room.width);
  // Where the lines would crowd out the table, there is one, which scrolls sideways.
  const bool isStrip = chips.back().bottom() > room.height / 6;
  if (isStrip) chips = layOutChips(frame, items, FLT_MAX);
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
  return height + legendNote(frame, room, chips);
}

}  // namespace jternary::ui
