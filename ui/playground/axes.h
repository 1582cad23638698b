#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/conversions/contexts.h"
#include "core/link/page_state.h"

namespace jternary::ui {

/// The members of the state that name the selected row and column in its view.
struct Axes {
  std::string link::PageState::*row;
  std::string link::PageState::*column;
};
Axes axesOf(link::View view);

/// An operand without its value: `Integer` for `Integer=null`, and `1L` for `1L`.
std::string withoutValue(std::string_view operand);
/// An empty value leaves the choice to the engine.
std::string withValue(std::string_view operand, std::string_view value);

/// The table of conversions has types alone, so there an expression is in the row of its type.
std::string selectedRow(const link::PageState& state);

/// The same for every spelling of one type, and for every value of it.
std::string rowIdentity(std::string_view operand);

/// The constant in the grid. A selected constant that has no row takes the place of the state's.
const std::string& gridConstant(const link::PageState& state);

/// The rows that the view always has.
std::vector<std::string> standardRows(const link::PageState& state);

/// The rows after the standard ones: those that were added, then any that the selection needs.
std::vector<std::string> extraRows(const link::PageState& state);

ConversionContext conversionContextOf(link::Kind kind);

}  // namespace jternary::ui
