#include "ui/playground/moves.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/link/keys.h"
#include "ui/playground/axes.h"
#include "ui/playground/checks.h"

namespace jternary::ui {
namespace {

bool linkCanHold(const link::PageState& state, std::string_view row) {
  return row.find('|') == std::string_view::npos && state.extra.size() < link::kMaxExtraOperands &&
         join(state.extra, "|").size() + row.size() < link::kMaxValueSize;
}

/// Keeps the rows that only the selection needed, so that the grid does not shift when it moves on.
void keepExtraRows(link::PageState& state) {
  state.constant = gridConstant(state);
  for (std::string& row : extraRows(state)) {
    const auto isRow = [&](const std::string& kept) { return rowIdentity(kept) == rowIdentity(row); };
    if (std::none_of(state.extra.begin(), state.extra.end(), isRow) && linkCanHold(state, row)) {
      state.extra.push_back(std::move(row));
    }
  }
}

}  // namespace

link::PageState withSelection(link::PageState state, std::string_view row, std::string_view column) {
  keepExtraRows(state);
  const Axes axes = axesOf(state.view);
  if (rowIdentity(selectedRow(state)) != rowIdentity(row)) state.*axes.row = row;
  if (rowIdentity(state.*axes.column) != rowIdentity(column)) state.*axes.column = column;
  state.step = std::min(state.step, 1);
  state.condition = link::Condition::Auto;
  return state;
}

link::PageState withConstant(link::PageState state, std::string_view constant) {
  const std::string old = gridConstant(state);
  for (std::string* operand : {&state.second, &state.third}) {
    if (*operand == old) *operand = constant;
  }
  state.constant = constant;
  return state;
}

Result<link::PageState> withRowAdded(link::PageState state, std::string_view operand) {
  const bool needsType = state.view == link::View::Conversions;
  if (std::optional<Error> error = needsType ? checkType(operand) : checkOperand(operand))
    return std::move(*error);
  keepExtraRows(state);
  if (state.extra.size() >= link::kMaxExtraOperands) {
    return Error{concat(
        {"the grid holds ", std::to_string(link::kMaxExtraOperands), " extra types; remove one first"})};
  }
  const bool isOtherConstant = operand != state.constant && !checkConstant(operand);
  if (isOtherConstant && !contains(state.extra, operand) && linkCanHold(state, operand))
    state.extra.emplace_back(operand);
  state.*axesOf(state.view).row = operand;
  keepExtraRows(state);
  return state;
}

link::PageState withRowRemoved(link::PageState state, std::string_view operand) {
  const auto isRemoved = [identity = rowIdentity(operand)](const std::string& row) {
    return rowIdentity(row) == identity;
  };
  std::erase_if(state.extra, isRemoved);
  const Axes axes = axesOf(state.view);
  for (std::string* selected : {&(state.*axes.row), &(state.*axes.column)}) {
    if (isRemoved(*selected)) *selected = "Object";
  }
  return state;
}

}  // namespace jternary::ui
