#include "ui/panels/table_panel.h"

#include <imgui.h>

#include <algorithm>

#include "ui/panels/legend_panel.h"
#include "ui/panels/table_layout.h"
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
  TableLayout layout;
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

  const Rect text{tile.x + 1, tile.y + 1, tile.width - 2, tile.height};
  drawLabel(frame, fittedCellLabel(frame.fonts, view.layout.face, cell.label, text.width), text,
            {view.layout.face, tint.ink}, Align::Center);
  if (isDimmed && !isSelected) return;
  Point at{tile.right() - 6, tile.y + (tile.height < 28 ? 4 : 6)};
  for (const Mark mark : cell.marks) {
    drawMark(frame, mark, at, isSelected ? tint.ink : markColor(colors, mark));
    at.x -= 8;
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
  drawLabel(frame, view.table.rowTitle + " ↓",
            {bounds.x, labelsTop, view.layout.headers.x - 6, kHeaderLabelHeight}, title, Align::Right);
}

}  // namespace

void tablePanel(Frame& frame, Rect bounds, bool revealSelection) {
  const Table& table = frame.playground.table();
  if (table.headers.empty()) return;
  pane(frame, "table", bounds, [&](Point origin) {
    TableView view{table,
                   layOutTable(frame, table, {bounds.width, bounds.height}),
                   bounds,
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
    if (view.selected && (revealSelection || frame.signals.focused == "grid")) {
      scrollIntoView(frame, view.cell(*view.selected), view.layout.headers);
    }

    clipped(view.body().inset(-1), [&] { drawCells(frame, view); });
    drawHeaders(frame, view);
    if (view.hovered && view.hovered != view.selected) {
      tooltip(frame, view.cell(*view.hovered), table.describe(*view.hovered));
    }
    return view.layout.size();
  });
}

}  // namespace jternary::ui
