#pragma once

#include <cstddef>
#include <optional>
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

/// Measuring every label takes longer than drawing it, so a layout is kept for as long as it holds.
class TableLayoutCache {
public:
  const TableLayout& layoutFor(const Frame& frame, Point room);

private:
  struct Inputs {
    int tableRevision = -1;
    float width = 0;
    float height = 0;
    int fontsRevision = 0;
    bool isTouch = false;
    bool operator==(const Inputs&) const = default;
  };

  Inputs inputs_;
  TableLayout layout_;
};

}  // namespace jternary::ui
