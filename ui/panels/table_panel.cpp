#include "ui/panels/table_panel.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "ui/panels/cell_text.h"
#include "ui/panels/legend_panel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

constexpr float kTileRadius = 4;
constexpr float kHeaderLabelHeight = 24;

struct TableView {
  const Table& table;
  const TableLayout& layout;
  /// The pane, and the scrolled corner of the table in it.
  Rect bounds;
  Point origin;
  std::optional<CellPosition> selected;
  std::optional<CellPosition> hovered;
  const LegendItem* lit = nullptr;

  Rect cell(CellPosition position) const { return layout.cell(position, origin); }
  /// The part of the pane where cells show.
  Rect body() const {
    return {bounds.x + layout.headers.x, bounds.y + layout.headers.y,
            std::min(bounds.width, layout.size().x) - layout.headers.x,
            std::min(bounds.height, layout.size().y) - layout.headers.y};
  }
};

void drawCross(const Frame& frame, const TableView& view, CellPosition through, Color color) {
  const Rect cell = view.cell(through);
  const Rect body = view.body();
  fillRect(frame, {body.x - 1, cell.y - 1, body.width + 2, cell.height + 2}, color, kTileRadius);
  fillRect(frame, {cell.x - 1, body.y - 1, cell.width + 2, body.height + 2}, color, kTileRadius);
}

void drawCellText(const Frame& frame, const CellText& text, Rect tile, TextStyle style) {
  const float shift = text.second.empty() ? 0 : std::round(Fonts::em(style.face) * 0.54F);
  drawLabel(frame, text.first, {tile.x + 1, tile.y + 1 - shift, tile.width - 2, tile.height}, style,
            Align::Center);
  if (text.second.empty()) return;
  drawLabel(frame, text.second, {tile.x + 1, tile.y + shift, tile.width - 2, tile.height}, style,
            Align::Center);
}

/// Marks run in from the top right corner. Two lines of text leave only the corners free.
Point markCenter(Rect tile, const CellText& text, std::size_t index) {
  const float inset = tile.height < 36 ? 5 : 6;
  if (text.second.empty()) return {tile.right() - 5.5F - 8 * static_cast<float>(index), tile.y + inset};
  const bool startsBelow = text.second.starts_with('&');
  return {index % 2 == 0 ? tile.right() - 5.5F : tile.x + 5.5F,
          startsBelow == (index < 2) ? tile.bottom() - inset - 1 : tile.y + inset};
}

void drawCell(const Frame& frame, const TableView& view, CellPosition position) {
  const Palette& colors = frame.colors;
  const TableCell& cell = view.table.at(position);
  const Rect tile = view.cell(position).inset(1);
  const bool isSelected = position == view.selected;
  const bool isDimmed = view.lit != nullptr && !isLitBy(cell, *view.lit);
  const bool isRejected = hasMark(cell, Mark::Rejected);

  Tint tint = isRejected && view.lit == nullptr ? colors[Tone::None] : colors[cell.tone];
  if (isDimmed) tint = {colors.page, colors.muted};
  if (isSelected) tint = colors.accent;
  fillRect(frame, tile, tint.fill, kTileRadius);
  if (position == view.hovered && !isSelected) {
    strokeRect(frame, tile, colors.accent.fill, kTileRadius, 2);
  } else if (view.lit != nullptr && !isDimmed && !isSelected) {
    strokeRect(frame, tile, withAlpha(tint.ink, 0.6F), kTileRadius);
  }

  if (isRejected && cell.legendId.empty())
    return drawMark(frame, Mark::Rejected, {tile.centerX(), tile.centerY()}, tint.ink);
  const CellText text = cellText(frame.fonts, view.layout.face, cell.label, tile.width);
  drawCellText(frame, text, tile, {view.layout.face, tint.ink});
  if (isDimmed && !isSelected) return;
  for (std::size_t i = 0; i < cell.marks.size(); ++i) {
    drawMark(frame, cell.marks[i], markCenter(tile, text, i),
             isSelected ? tint.ink : markColor(colors, cell.marks[i]));
  }
}

void drawCells(const Frame& frame, const TableView& view) {
  if (view.hovered) drawCross(frame, view, *view.hovered, withAlpha(frame.colors.outline, 0.45F));
  if (view.selected) drawCross(frame, view, *view.selected, frame.colors.band);
  for (std::size_t row = 0; row < view.layout.count(); ++row) {
    for (std::size_t column = 0; column < view.layout.count(); ++column) {
      const Rect cell = view.cell({row, column});
      if (ImGui::IsRectVisible({cell.x, cell.y}, {cell.right(), cell.bottom()}))
        drawCell(frame, view, {row, column});
    }
  }
}

void drawHeader(const Frame& frame, const TableView& view, std::size_t CellPosition::*axis, std::size_t index,
                Rect rect) {
  const Palette& colors = frame.colors;
  const bool isRow = axis == &CellPosition::row;
  Tint tint{0, colors.text};
  if (view.hovered && (*view.hovered).*axis == index) tint.fill = colors.sunken;
  if (view.selected && (*view.selected).*axis == index) tint = colors.accent;
  fillRect(frame, rect.inset(1), tint.fill, kTileRadius);
  const float padding = isRow ? 6 : 2;
  drawLabel(frame, view.table.headers[index].label,
            {rect.x + padding, rect.y, rect.width - 2 * padding, rect.height}, {view.layout.face, tint.ink},
            isRow ? Align::Right : Align::Center);
}

void drawHeaders(const Frame& frame, const TableView& view) {
  const Rect body = view.body();
  const Rect& bounds = view.bounds;
  const float labelsTop = body.y - kHeaderLabelHeight - 2;
  clipped({body.x, bounds.y, body.width, view.layout.headers.y}, [&] {
    for (std::size_t column = 0; column < view.layout.count(); ++column) {
      const Rect cell = view.cell({0, column});
      drawHeader(frame, view, &CellPosition::column, column,
                 {cell.x, labelsTop, cell.width, kHeaderLabelHeight});
    }
  });
  clipped({bounds.x, body.y, view.layout.headers.x, body.height}, [&] {
    for (std::size_t row = 0; row < view.layout.count(); ++row) {
      const Rect cell = view.cell({row, 0});
      drawHeader(frame, view, &CellPosition::row, row,
                 {bounds.x, cell.y, view.layout.headers.x - 2, cell.height});
    }
  });
  const TextStyle title{Face::Tiny, frame.colors.muted};
  drawLabel(frame, view.table.columnTitle + " →", {body.x + 4, bounds.y, body.width, labelsTop - bounds.y},
            title);
  const Rect above{body.x + 90, bounds.y, body.width - 92, labelsTop - bounds.y};
  if (frame.fonts.width(title.face, view.table.caption) <= above.width) {
    drawLabel(frame, view.table.caption, above, title, Align::Right);
  }
  drawLabel(frame, view.table.rowTitle + " ↓",
            {bounds.x, labelsTop, view.layout.headers.x - 6, kHeaderLabelHeight}, title, Align::Right);
}

/// The cell, grown to the size of the pane along each axis on which it is to be centred.
Rect toReveal(const TableView& view, Rect cell, Reveal reveal) {
  const Rect body = view.body();
  if (reveal == Reveal::InMiddle && (cell.x < body.x || cell.right() > body.right())) {
    cell = {cell.centerX() - body.width / 2, cell.y, body.width, cell.height};
  }
  if (reveal == Reveal::InMiddle && (cell.y < body.y || cell.bottom() > body.bottom())) {
    cell = {cell.x, cell.centerY() - body.height / 2, cell.width, body.height};
  }
  return cell;
}

}  // namespace

void tablePanel(Frame& frame, Rect bounds, TableLayoutCache& layouts, Reveal reveal) {
  const Table& table = frame.playground.table();
  if (table.headers.empty()) return;
  pane(frame, "table", bounds, [&](Point origin) {
    TableView view{table,
                   layouts.layoutFor(frame, {bounds.width - 1, bounds.height - 1}),
                   paneView(),
                   origin,
                   frame.playground.selection(),
                   std::nullopt,
                   table.findLegendItem(frame.state().rule)};
    const Interaction interaction = interact(
        frame, {ControlRole::Grid, "grid", table.caption + ". Arrow keys choose a cell.", view.body()});
    const std::optional<CellPosition> pointed =
        view.layout.cellAt({ImGui::GetMousePos().x, ImGui::GetMousePos().y}, origin);
    if (interaction.isHovered) view.hovered = pointed;
    if (interaction.isPressed && view.hovered) frame.clickedCell = view.hovered;
    if (view.selected && (reveal != Reveal::No || frame.signals.focused == "grid")) {
      scrollIntoView(frame, toReveal(view, view.cell(*view.selected), reveal), view.layout.headers);
    }

    // The cells are most of a pass's work, and a pass that sees a click is not shown either.
    if (!frame.isRehearsal && !frame.clickedCell)
      clipped(view.body().inset(-1), [&] { drawCells(frame, view); });
    drawHeaders(frame, view);
    if (view.hovered && view.hovered != view.selected) {
      tooltip(frame, view.cell(*view.hovered), table.describe(*view.hovered));
    }
    // The selection's outline stands a pixel proud of the cells.
    return Point{view.layout.size().x + 1, view.layout.size().y + 1};
  });
}

}  // namespace jternary::ui
