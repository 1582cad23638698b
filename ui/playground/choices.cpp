#include "ui/playground/choices.h"

#include <utility>

#include "ui/playground/axes.h"
#include "ui/playground/moves.h"

namespace jternary::ui {

std::vector<Choice> tableChoices(const link::PageState& state) {
  std::vector<Choice> choices;
  const auto offer = [&](auto member, auto value, const char* label) {
    Choice choice{std::string("choose-") + label, label, state, state.*member == value};
    choice.state.*member = value;
    choices.push_back(std::move(choice));
  };
  if (state.view == link::View::Conversions) {
    offer(&link::PageState::kind, link::Kind::Assign, "Assignment");
    offer(&link::PageState::kind, link::Kind::Invoke, "Invocation");
    offer(&link::PageState::kind, link::Kind::Cast, "Casting");
  } else {
    offer(&link::PageState::show, link::Show::All, "All");
    offer(&link::PageState::show, link::Show::Numeric, "Numeric");
    offer(&link::PageState::show, link::Show::Primitives, "Primitives");
    offer(&link::PageState::show, link::Show::References, "References");
  }
  return choices;
}

std::vector<Choice> rowRemovals(const link::PageState& state) {
  std::vector<Choice> removals;
  for (const std::string& row : extraRows(state)) {
    removals.push_back({"remove-" + std::to_string(removals.size()), row, withRowRemoved(state, row)});
  }
  return removals;
}

}  // namespace jternary::ui
