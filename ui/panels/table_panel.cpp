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
constexpr float kHeaderLabelHeight = 23;

struct TableView {
  const Table& table;
  const TableLayout& layout;
  /// The pane, and the scrolled corner of the table in it.
  Rect bounds;
  Point origin;
  std::optional<CellPosition> selected;
  std::optional<CellPosition> hovered;
  const Lighting& lighting;

  Rect cell(CellPosition position) const { return layout.cell(position, origin); }
  CellLook look(CellPosition position) const {
    return lighting.looks[position.row * layout.count() + position.column];
  }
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
  fillRect(frame, {body.x - 1, cell.y - 1, body.width + 1, cell.height + 1}, color, kTileRadius);
  fillRect(frame, {cell.x - 1, body.y - 1, cell.width + 1, body.height + 1}, color, kTileRadius);
}

/// A cell without the gap to its neighbours.
Rect tileOf(Rect cell) { return {cell.x, cell.y, cell.width - 1, cell.height - 1}; }

/// The marks have a band of their own above the text, so that they never touch it.
struct TileBands {
  float markSize;
  float marksY;
  float textY;
};

TileBands bandsOf(Rect tile, Face face, bool hasTwoLines) {
  const float markSize = std::clamp(std::floor(tile.height / 4), 5.0F, 8.0F);
  const float top = tile.y + (tile.height < 30 ? 1.5F : 2.5F);
  const float textTop = top + markSize + (tile.height < 25 ? 1.5F : 3.0F);
  return {markSize, top + markSize / 2,
          std::max(tile.centerY(), textTop + Fonts::em(face) * (hasTwoLines ? 0.92F : 0.4F))};
}

void drawCellText(const Frame& frame, const CellText& text, Rect line, TextStyle style) {
  const float shift = text.second.empty() ? 0 : std::round(Fonts::em(style.face) * 0.52F);
  drawLabel(frame, text.first, {line.x, line.y - shift, line.width, 0}, style, Align::Center);
  if (!text.second.empty())
    drawLabel(frame, text.second, {line.x, line.y + shift, line.width, 0}, style, Align::Center);
}

Tint tintOf(const Frame& frame, const TableView& view, const TableCell& cell, CellLook look) {
  const Palette& colors = frame.colors;
  const Tint own = colors[view.lighting.followsSteps ? toneOf(cell.inContext.rule) : cell.tone];
  switch (look) {
    case CellLook::Lit: return own;
    case CellLook::Dimmed:
      return {view.lighting.followsSteps ? blend(colors.page, own.fill, 0.4F) : colors.page, colors.muted};
    case CellLook::Open: return {colors.surface, colors.muted};
    case CellLook::Aside: return {blend(colors.page, colors.sunken, 0.6F), colors.muted};
    case CellLook::Plain: break;
  }
  if (hasMark(cell, Mark::Rejected)) return colors[Tone::None];
  return cell.isQuiet ? Tint{blend(colors.page, own.fill, 0.55F), colors[Tone::None].ink} : own;
}

void drawCell(const Frame& frame, const TableView& view, CellPosition position) {
  const Palette& colors = frame.colors;
  const TableCell& cell = view.table.at(position);
  const CellLook look = view.look(position);
  const Rect tile = tileOf(view.cell(position));
  const bool isSelected = position == view.selected;
  const Tint tint = isSelected ? colors.accent : tintOf(frame, view, cell, look);
  fillRect(frame, tile, tint.fill, kTileRadius);
  if (position == view.hovered && !isSelected) {
    strokeRect(frame, tile, colors.accent.fill, kTileRadius, 2);
  } else if (look == CellLook::Lit && !isSelected) {
    strokeRect(frame, tile, tint.ink, kTileRadius);
  } else if (look == CellLook::Open && !isSelected) {
    strokeRect(frame, tile, withAlpha(colors.outline, 0.5F), kTileRadius);
  }

  const Face face = view.layout.face;
  if (look == CellLook::Open || look == CellLook::Aside) {
    if (isSelected) drawLabel(frame, "?", tile, {face, tint.ink}, Align::Center);
    return;
  }
  if (hasMark(cell, Mark::Rejected) && cell.legendId.empty())
    return drawMark(frame, Mark::Rejected, {tile.centerX(), tile.centerY()}, tint.ink, 7);
  CellText text =
      cellText(frame.fonts, face, view.lighting.followsSteps ? cell.inContext.label : cell.label, tile.width);
  if (!cell.marks.empty() && tile.height < 3.5F * Fonts::em(face)) text = onOneLine(text);
  const TileBands bands = bandsOf(tile, face, !text.second.empty());
  const bool needsAllRoom = cell.marks.empty() && !text.second.empty();
  drawCellText(frame, text, {tile.x, needsAllRoom ? tile.centerY() : bands.textY, tile.width, 0},
               {face, tint.ink});
  if (view.lighting.followsSteps || (look == CellLook::Dimmed && !isSelected)) return;
  float x = tile.right() - 2.5F - bands.markSize / 2;
  for (const Mark mark : cell.marks) {
    drawMark(frame, mark, {x, bands.marksY}, isSelected ? tint.ink : markColor(colors, mark), bands.markSize);
    x -= bands.markSize + 3;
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
  rect = tileOf(rect);
  fillRect(frame, rect, tint.fill, kTileRadius);
  drawLabel(frame, view.table.headers[index].label,
            {rect.x, rect.y, rect.width - (isRow ? 4.0F : 0.0F), rect.height}, {view.layout.face, tint.ink},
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
  drawLabel(frame, view.table.corner, {bounds.x, labelsTop, view.layout.headers.x - 6, kHeaderLabelHeight},
            {Face::Tiny, frame.colors.muted}, Align::Right);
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
                   frame.playground.lighting()};
    const Interaction interaction =
        interact(frame, {ControlRole::Grid, "grid", "The grid. Arrow keys choose a cell.", view.body()});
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
    if (view.hovered && view.hovered != view.selected && frame.playground.showsAnswer()) {
      tooltip(frame, view.cell(*view.hovered), table.describe(*view.hovered));
    }
    // The selection's outline stands a pixel proud of the cells.
    return Point{view.layout.size().x + 1, view.layout.size().y + 1};
  });
}

}  // namespace jternary::ui
