#include <algorithm>
#include <string>

#include "core/base/lists.h"
#include "ui/panels/sections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

constexpr float kBadgeSize = 21;
constexpr float kStepIndent = 32;
constexpr float kStepPadding = 10;

/// Right-aligned in the heading's line.
void walkButtons(Frame& frame, Rect line, int count) {
  const int step = frame.state().step;
  const char* toggleText = step == 0 ? "Step through" : "Show all";
  const float toggleWidth = buttonWidth(frame, toggleText);
  const Rect toggle{line.right() - toggleWidth, line.y, toggleWidth, line.height};
  if (step > 0) {
    const Rect next{toggle.x - 8 - line.height, line.y, line.height, line.height};
    const Rect counter{next.x - 60, line.y, 60, line.height};
    const Rect back{counter.x - line.height, line.y, line.height, line.height};
    if (button(frame, {"step-back", "←", Emphasis::Outlined, "Previous step", step > 1}, back))
      --frame.change().step;
    drawLabel(frame, std::to_string(step) + " of " + std::to_string(count), counter,
              {Face::Small, frame.colors.muted}, Align::Center);
    if (button(frame, {"step-next", "→", Emphasis::Outlined, "Next step", step < count}, next))
      ++frame.change().step;
  }
  if (button(frame, {"step-toggle", toggleText}, toggle)) frame.change().step = step == 0 ? 1 : 0;
}

Tint badgeTint(const Palette& colors, StepRole role) {
  switch (role) {
    case StepRole::Deciding: return colors.accent;
    case StepRole::Error: return {colors.danger.ink, colors.danger.fill};
    case StepRole::Skipped: return {0, colors.muted};
    case StepRole::Fact: break;
  }
  return {colors.sunken, colors.text};
}

void stepBadge(const Frame& frame, Point corner, int number, StepRole role) {
  const Tint tint = badgeTint(frame.colors, role);
  const Rect badge{corner.x, corner.y, kBadgeSize, kBadgeSize};
  fillRect(frame, badge, tint.fill, kBadgeSize / 2);
  if (role == StepRole::Skipped) strokeRect(frame, badge, frame.colors.border, kBadgeSize / 2);
  drawLabel(frame, std::to_string(number), badge,
            {role == StepRole::Skipped ? Face::Small : Face::SmallStrong, tint.ink}, Align::Center);
}

float citationsWidth(const Frame& frame, const Step& step) {
  float width = 0;
  for (const Citation& citation : step.citations) width += linkWidth(frame, citation.label) + 12;
  return std::max(width - 12, 0.0F);
}

void citationLinks(Frame& frame, Column& column, const Step& step, int number) {
  Row row(column, 21, {12, 0});
  int index = 0;
  for (const Citation& citation : step.citations) {
    externalLink(frame, "cite-" + std::to_string(number) + "-" + std::to_string(index++), citation.label,
                 citation.url, row.take(linkWidth(frame, citation.label)));
  }
  column.y = row.bottom();
}

/// A rule that did not apply runs on from its question, and leaves its citation to a fuller step.
void quietStep(Frame& frame, Column& column, const Step& step, int number) {
  stepBadge(frame, {column.x, column.y}, number, step.role);
  RichText text = step.title;
  append(text, plain(" "));
  append(text, step.text);
  Column words = column.indented(kStepIndent);
  words.skip(1);
  prose(frame, words, text, smallProse(frame.colors.muted));
  const std::vector<Step>& steps = frame.playground.explanation().steps;
  const auto citesIt = [&](const Step& other) {
    return other.role != StepRole::Skipped && other.jls == step.jls;
  };
  if (!step.citations.empty() && !anyOf(steps, citesIt)) citationLinks(frame, words, step, number);
  column.y = words.y - 1;
}

void stepBody(Frame& frame, Column& column, const Step& step, int number) {
  const Palette& colors = frame.colors;
  if (step.role == StepRole::Skipped && number != frame.state().step)
    return quietStep(frame, column, step, number);
  stepBadge(frame, {column.x, column.y}, number, step.role);
  Column words = column.indented(kStepIndent);

  const Paragraph title(frame.fonts, step.title, strongProse(colors.text), words.width);
  const float citations = citationsWidth(frame, step);
  const bool citesBesideTitle = title.width() + 12 + citations <= words.width;
  if (citesBesideTitle) {
    Column beside = words.indented(words.width - citations);
    citationLinks(frame, beside, step, number);
  }
  title.draw(frame, {words.x, words.take(title.height()).y});
  words.skip(1);
  prose(frame, words, step.text, bodyProse(colors.text));
  if (!citesBesideTitle && citations > 0) citationLinks(frame, words, step, number);
  column.y = words.y;

  const std::optional<Diagram>& diagram = frame.playground.explanation().diagram;
  if (step.hasDiagram && diagram) lubDiagram(frame, column, *diagram);
}

void stepCard(Frame& frame, Column& column, const Step& step, int number) {
  const Palette& colors = frame.colors;
  CardStyle style{0, 0, {kStepPadding, 6}};
  if (step.role == StepRole::Deciding) style.fill = colors.accentSoft.fill;
  if (step.role == StepRole::Error) style.fill = colors.danger.fill;
  if (number == frame.state().step) style.border = colors.accent.fill;
  const float margin = style.fill != 0 ? 4 : 0;
  style.padding.y += margin;

  column.skip(margin);
  Column wider = column.indented(-kStepPadding, -kStepPadding);
  card(frame, wider, style, [&](Column& inside) { stepBody(frame, inside, step, number); });
  column.y = wider.y + margin;
}

}  // namespace

void stepsSection(Frame& frame, Column& column) {
  const std::vector<Step>& steps = frame.playground.explanation().steps;
  if (steps.empty()) return;
  const int count = static_cast<int>(steps.size());
  const int walked = frame.state().step;
  const Rect heading = sectionHeading(frame, column, "Why");
  walkButtons(frame, heading, count);

  int number = 0;
  for (const Step& step : steps) {
    ++number;
    if (walked == 0 || number <= walked) {
      stepCard(frame, column, step, number);
      continue;
    }
    const Rect line = column.take(kBadgeSize + 12);
    stepBadge(frame, {line.x, line.y + 6}, number, StepRole::Skipped);
    fillRect(frame, {line.x + kStepIndent, line.centerY() - 4, line.width * 0.45F, 8}, frame.colors.sunken,
             4);
  }
  column.skip(-6);
  // While walking, the buttons go to the top, so that there is room for the steps under them.
  if (walked > 0 && frame.signals.hasWalked) {
    scrollIntoView(frame, {heading.x, heading.y - 8, 1, column.y - heading.y + 24});
  }
}

}  // namespace jternary::ui
