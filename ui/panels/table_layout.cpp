#include "ui/panels/table_layout.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/lists.h"
#include "ui/panels/cell_text.h"

namespace jternary::ui {
namespace {

constexpr float kWidestLabel = 104;
constexpr float kScrollbarRoom = 12;

/// The width of the row headers, then of each column.
std::vector<float> naturalWidths(const Frame& frame, const Table& table, Face face) {
  const float padding = face == Face::Tiny && !frame.screen.isTouch ? 5 : 10;
  const auto widthOf = [&](const std::string& label) {
    return std::min(frame.fonts.width(face, label), kWidestLabel);
  };
  const float longName = 1.4F * widthOf("Character");
  std::vector<float> widths{frame.fonts.width(Face::Tiny, table.corner) + 8};
  for (std::size_t column = 0; column < table.headers.size(); ++column) {
    const float header = widthOf(table.headers[column].label);
    float widest = std::max(header, widthOf("double"));
    for (std::size_t row = 0; row < table.headers.size(); ++row) {
      const std::string& label = table.at({row, column}).label;
      if (row > 0 && label == table.at({row - 1, column}).label) continue;
      const float width = narrowestWidth(frame.fonts, face, label);
      // One long name should not widen a column of short ones.
      if (width <= longName) widest = std::max(widest, width);
    }
    widths.push_back(std::ceil(widest + padding));
    widths.front() = std::max(widths.front(), header + padding + 5);
  }
  widths.front() = std::ceil(widths.front());
  return widths;
}

}  // namespace

Rect TableLayout::cell(CellPosition position, Point origin) const {
  return {origin.x + edges[position.column],
          origin.y + headers.y + rowHeight * static_cast<float>(position.row),
          edges[position.column + 1] - edges[position.column], rowHeight};
}

std::optional<CellPosition> TableLayout::cellAt(Point at, Point origin) const {
  const Point inside{at.x - origin.x, at.y - origin.y};
  if (inside.x < headers.x || inside.y < headers.y || inside.x >= size().x || inside.y >= size().y)
    return std::nullopt;
  const auto column = std::upper_bound(edges.begin(), edges.end(), inside.x) - edges.begin() - 1;
  return CellPosition{static_cast<std::size_t>((inside.y - headers.y) / rowHeight),
                      static_cast<std::size_t>(column)};
}

TableLayout layOutTable(const Frame& frame, const Table& table, Point room) {
  constexpr float kMostStretch = 80;
  constexpr float kHeaderHeight = 25;
  const auto count = static_cast<float>(table.headers.size());
  const bool hasTwoLines =
      anyOf(table.cells, [](const TableCell& cell) { return contains(cell.label, '+'); });
  float lowestRow = hasTwoLines ? 29 : 22;
  if (frame.screen.isTouch) lowestRow = frame.isShort() ? 33 : 44;
  if (kHeaderHeight + count * lowestRow > room.y) room.x -= kScrollbarRoom;

  TableLayout layout;
  std::vector<float> widths;
  float spare = 0;
  for (const Face face : {Face::Body, Face::Small, Face::Tiny}) {
    layout.face = face;
    widths = naturalWidths(frame, table, face);
    spare = room.x - std::accumulate(widths.begin(), widths.end(), 0.0F);
    // A finger scrolls easily, so small text would gain it little.
    const bool isHighEnough = (room.y - kHeaderHeight) / count >= 2 * Fonts::em(face);
    if ((spare >= 0 && isHighEnough) || (face == Face::Small && frame.screen.isTouch && !frame.isShort()))
      break;
  }
  if (spare < 0) room.y -= kScrollbarRoom;

  const float stretch = std::clamp(spare / count, 0.0F, kMostStretch);
  float x = 0;
  for (const float width : widths) {
    x += width + (layout.edges.empty() ? 0 : stretch);
    layout.edges.push_back(std::floor(x));
  }
  layout.headers = {widths.front(), kHeaderHeight};
  const float ratio = frame.screen.pixelRatio;
  layout.rowHeight =
      std::clamp(std::floor((room.y - kHeaderHeight) / count * ratio) / ratio, lowestRow, 76.0F);
  return layout;
}

const TableLayout& TableLayoutCache::layoutFor(const Frame& frame, Point room) {
  const Inputs inputs{frame.playground.tableRevision(), room.x, room.y, frame.fonts.revision(),
                      frame.screen.isTouch};
  if (inputs != inputs_) layout_ = layOutTable(frame, frame.playground.table(), room);
  inputs_ = inputs;
  return layout_;
}

}  // namespace jternary::ui
