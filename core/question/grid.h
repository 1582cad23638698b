#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/question/question.h"

namespace jternary {

inline constexpr std::string_view kDefaultGridConstant = "100";

/// The 20 operands of the grid: each primitive and its wrapper, a constant, `null`, `String` and `Object`.
std::vector<std::string> standardOperands(std::string_view constant = kDefaultGridConstant);

/// A row, and the column of the same operand.
struct GridHeader {
  /// As `second` and `third` take it.
  std::string operand;
  /// Short enough for a header.
  std::string label;
  bool isNumeric = false;
  bool isPrimitive = false;
  bool isConstant = false;
};

/// The type and rule are those of the conditional alone. The marks depend on the context.
struct GridCell {
  /// Nothing, and empty types, where the operands do not go together in this edition.
  std::optional<Rule> rule;
  std::optional<int> certRule;
  std::string type;
  std::string shortType;
  bool isIntersection = false;
  /// Nothing where the edition lacks one of the operands.
  std::optional<ConditionalKind> kind;
  /// In the context it takes the type of its target instead. That is empty if it does not compile.
  bool isPoly = false;
  std::string targetType;
  bool compiles = true;
  bool mayThrow = false;
  /// The number or its text can differ from if/else.
  bool changesValue = false;
  /// The boxed class or the chosen overload can.
  bool changesClass = false;
};

struct Grid {
  std::vector<GridHeader> headers;
  std::vector<GridCell> cells;

  /// Rows are operand 2, and columns operand 3.
  const GridCell& at(std::size_t row, std::size_t column) const {
    return cells[row * headers.size() + column];
  }
};

/// Finding the marks takes a run of every cell beside its if/else.
enum class GridMarks : bool { Skipped, Found };

Result<Grid> buildGrid(const std::vector<std::string>& operands, const Context& context, Edition edition,
                       GridMarks marks = GridMarks::Found);

}  // namespace jternary
