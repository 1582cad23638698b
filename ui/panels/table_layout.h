#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "ui/widgets/frame.h"

namespace jternary::ui {

/// Where a table's cells lie, from the corner of its headers.
struct TableLayout {
  Face face = Face::Tiny;
  /// The width of the row headers and the height of the column headers.
  Point headers;
  float rowHeight = 0;
  /// Where each column starts, and the last one ends.
  std::vector<float> edges;

  std::size_t count() const { return edges.size() - 1; }
  Point size() const { return {edges.back(), headers.y + rowHeight * static_cast<float>(count())}; }
  Rect cell(CellPosition position, Point origin) const;
  std::optional<CellPosition> cellAt(Point at, Point origin) const;
};

/// Takes the largest text with which the table fits, and shares out the room that is left.
TableLayout layOutTable(const Frame& frame, const Table& table, Point room);

/// `Serializable & …` becomes `Ser. & …`, which still shows that it is an intersection.
std::string fittedCellLabel(const Fonts& fonts, Face face, const std::string& label, float room);

}  // namespace jternary::ui
