#pragma once

#include <string>
#include <vector>

#include "core/link/page_state.h"

namespace jternary::ui {

/// A button that stands for a state of the page.
struct Choice {
  std::string id;
  std::string label;
  link::PageState state;
  bool isCurrent = false;
};

/// The grid's filters, or the contexts of the Conversions view.
std::vector<Choice> tableChoices(const link::PageState& state);

/// One for each extra row; its state is the page without that row.
std::vector<Choice> rowRemovals(const link::PageState& state);

}  // namespace jternary::ui
