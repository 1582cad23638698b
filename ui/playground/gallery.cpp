#include "ui/playground/gallery.h"

#include "core/link/permalink.h"
#include "ui/playground/case.h"

namespace jternary::ui {
namespace {

GalleryCard cardOf(const Example& example) {
  const link::PageState state = link::readFragment(example.link).state;
  if (state.view == link::View::Code) return {example, "", "Java program", Tone::Slate};
  const Explanation explanation = explainCase(state);
  if (!explanation.compiles) {
    const bool hasType = !explanation.headline.type.empty();
    return {example, explanation.subject, hasType ? "its use is rejected" : "does not compile", Tone::None};
  }
  if (state.view == link::View::Conversions) return {example, explanation.subject, "conversion", Tone::Slate};
  return {example, explanation.subject, explanation.shortType, toneOf(explanation.rule)};
}

}  // namespace

const std::vector<GalleryCard>& gallery() {
  static const std::vector<GalleryCard> kCards = [] {
    std::vector<GalleryCard> cards;
    for (const Example& example : examples()) cards.push_back(cardOf(example));
    return cards;
  }();
  return kCards;
}

}  // namespace jternary::ui
