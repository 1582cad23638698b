#pragma once

#include <string_view>

#include "core/base/result.h"
#include "core/link/page_state.h"

/// The changes of state that touch more than one of its members.
namespace jternary::ui {

/// An operand that stays in its row keeps its value.
link::PageState withSelection(link::PageState state, std::string_view row, std::string_view column);

/// A selected constant follows the edit.
link::PageState withConstant(link::PageState state, std::string_view constant);

/// Adds a row and a column, and selects the row.
Result<link::PageState> withRowAdded(link::PageState state, std::string_view operand);

/// A selection in that row or column moves to `Object`.
link::PageState withRowRemoved(link::PageState state, std::string_view operand);

}  // namespace jternary::ui
