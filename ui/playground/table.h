#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/rich_text.h"
#include "core/conditional/derivation.h"
#include "core/link/page_state.h"
#include "core/question/grid.h"

namespace jternary::ui {

/// The colour of a family of cells.
enum class Tone : std::uint8_t { Slate, Teal, Pink, Green, Blue, Amber, Violet, None };
inline constexpr std::array kToneNames{"slate", "teal", "pink", "green", "blue", "amber", "violet", "none"};

enum class Mark : std::uint8_t { Throws, Value, Class, Rejected };

struct TableCell {
  std::string label;
  std::string legendId;
  Tone tone = Tone::None;
  std::vector<Mark> marks;
  /// The label stands for a type that is too long to read.
  bool isQuiet = false;

  /// What the steps find for a conditional, where a context can give it another rule and type.
  struct InContext {
    std::optional<ConditionalKind> kind;
    std::optional<Rule> rule;
    std::string label;
  } inContext = {};
};

/// An entry stands for a tone or for a mark. Choosing it lights up its cells.
struct LegendItem {
  std::string id;
  std::string label;
  std::string description;
  Tone tone = Tone::None;
  std::optional<Mark> mark = std::nullopt;
};

struct TableHeader {
  std::string operand;
  std::string label;
};

struct CellPosition {
  std::size_t row = 0;
  std::size_t column = 0;
  bool operator==(const CellPosition&) const = default;
};

/// The grid of conditionals or of conversions, as both the canvas and the text view show it.
struct Table {
  /// What the cells and marks mean.
  RichText caption;
  /// Names the rows and the columns.
  std::string corner;
  /// Of the rows, and of the columns alike.
  std::vector<TableHeader> headers;
  std::vector<TableCell> cells;
  std::vector<LegendItem> legend;
  /// Worded on demand, since few cells are ever hovered.
  std::function<RichText(CellPosition)> describe;

  const TableCell& at(CellPosition position) const {
    return cells[position.row * headers.size() + position.column];
  }
  const LegendItem* findLegendItem(std::string_view id) const;
  /// The row of an operand such as `java.lang.Integer=null`.
  std::optional<std::size_t> indexOf(std::string_view operand) const;
};

Tone toneOf(std::optional<Rule> rule);
bool hasMark(const TableCell& cell, Mark mark);
bool isLitBy(const TableCell& cell, const LegendItem& item);

/// Both expect a state whose Java has been checked.
Table conditionalTable(const link::PageState& state, GridMarks marks);
Table conversionTable(const link::PageState& state);

}  // namespace jternary::ui
