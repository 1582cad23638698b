#include "ui/playground/lesson.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/link/permalink.h"
#include "ui/playground/axes.h"

namespace jternary::ui {
namespace {

link::PageState presentedAs(const link::PageState& model, link::PageState state) {
  state.text = model.text;
  state.embed = model.embed;
  state.grid = model.grid;
  state.theme = model.theme;
  return state;
}

/// The puzzles in the tour, and otherwise all.
std::vector<const Example*> sequenceOf(bool isTour) {
  std::vector<const Example*> sequence;
  for (const Example& example : examples()) {
    if (!isTour || example.isPuzzle) sequence.push_back(&example);
  }
  return sequence;
}

/// What the engine says, what an if/else would do, and the failures. `shift` varies their order.
std::vector<RichText> guessesAt(const BranchStory& branch, std::size_t shift) {
  std::vector<RichText> guesses{branch.ifElse.summary};
  addIfAbsent(guesses, branch.ending.summary);
  addIfAbsent(guesses, phrase("throws `NullPointerException`"));
  addIfAbsent(guesses, plain("does not compile"));
  std::rotate(guesses.begin(), guesses.begin() + static_cast<std::ptrdiff_t>(shift % (guesses.size() - 1)),
              guesses.end() - 1);
  return guesses;
}

void addQuiz(Lesson& lesson, const link::PageState& state, const Example& example, const BranchStory& branch,
             std::size_t position) {
  const std::vector<RichText> guesses = guessesAt(branch, position);
  const auto guess = static_cast<std::size_t>(state.guess);
  if (guess == 0 || guess > guesses.size()) {
    lesson.title = "What does this code do?";
    lesson.point.clear();
    lesson.question = plain("Make a prediction. The last line …");
    lesson.guesses = guesses;
    return;
  }
  link::PageState gallery = presentedAs(state, {});
  gallery.view = link::View::Examples;
  lesson.onward = {"tour-onward", lesson.next ? "Next puzzle →" : "More examples →",
                   lesson.next.value_or(gallery)};

  const link::PageState own = withExample(state, example);
  if (state.second != own.second || state.third != own.third || state.condition != own.condition ||
      state.java != own.java) {
    return;
  }
  lesson.isRight = guesses[guess - 1] == branch.ending.summary;
  lesson.feedback = phrase("Not quite. You predicted that it {}.", {guesses[guess - 1]});
  if (guesses[guess - 1] == branch.ifElse.summary)
    lesson.feedback = phrase("Not quite. Only an if/else {}.", {guesses[guess - 1]});
  if (lesson.isRight) lesson.feedback = plain("Right!");
}

}  // namespace

const Example* exampleShownBy(const link::PageState& state) {
  const Example* example = state.example.empty() ? nullptr : findExample(state.example);
  if (example == nullptr) return nullptr;
  const link::PageState own = withExample(state, *example);
  const Axes axes = axesOf(own.view);
  const bool isSameCase = state.view == own.view && state.context == own.context && state.kind == own.kind &&
                          (own.code.empty() || state.code == own.code) &&
                          rowIdentity(state.*axes.row) == rowIdentity(own.*axes.row) &&
                          rowIdentity(state.*axes.column) == rowIdentity(own.*axes.column);
  return isSameCase ? example : nullptr;
}

link::PageState withExample(const link::PageState& state, const Example& example) {
  return presentedAs(state, link::readFragment(example.link).state);
}

link::PageState withTour(const link::PageState& state) {
  link::PageState start = withExample(state, *sequenceOf(true).front());
  start.tour = true;
  return start;
}

std::optional<Lesson> lessonOf(const link::PageState& state, const Explanation& explanation) {
  const Example* example = exampleShownBy(state);
  if (example == nullptr) return std::nullopt;
  const bool isTour = state.tour && example->isPuzzle;
  const std::vector<const Example*> sequence = sequenceOf(isTour);
  const auto position =
      static_cast<std::size_t>(std::find(sequence.begin(), sequence.end(), example) - sequence.begin());
  const auto stateAt = [&](std::size_t index) {
    link::PageState other = withExample(state, *sequence[index]);
    other.tour = isTour;
    return other;
  };

  Lesson lesson;
  lesson.title = example->title;
  lesson.point = phrase(example->summary);
  lesson.place = concat({std::to_string(position + 1), " of ", std::to_string(sequence.size())});
  if (position > 0) lesson.previous = stateAt(position - 1);
  if (position + 1 < sequence.size()) lesson.next = stateAt(position + 1);
  if (isTour) addQuiz(lesson, state, *example, explanation.branches[explanation.shownBranch], position);
  return lesson;
}

}  // namespace jternary::ui
