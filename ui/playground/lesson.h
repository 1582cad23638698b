#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/explain/explanation.h"
#include "core/gallery/examples.h"
#include "ui/playground/choices.h"

namespace jternary::ui {

/// What stands around an opened example: its story, the way on, and in the tour the question.
struct Lesson {
  std::string title;
  /// Empty while it would give the answer away.
  RichText point;
  /// "2 of 6".
  std::string place;
  std::optional<link::PageState> previous;
  std::optional<link::PageState> next;

  /// Until one of the guesses is chosen.
  RichText question;
  std::vector<RichText> guesses;
  /// After that, for as long as the case is the puzzle's own.
  RichText feedback;
  bool isRight = false;
  /// In the tour: leads to the next puzzle, or back to the gallery.
  std::optional<Choice> onward;
};

/// The example that the state names, if the state still has that example's types and context.
const Example* exampleShownBy(const link::PageState& state);

/// The example's own case, presented as `state` is.
link::PageState withExample(const link::PageState& state, const Example& example);
/// The first puzzle, with its answer hidden.
link::PageState withTour(const link::PageState& state);

std::optional<Lesson> lessonOf(const link::PageState& state, const Explanation& explanation);

}  // namespace jternary::ui
