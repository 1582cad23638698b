#include "ui/widgets/controls.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/lists.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

constexpr float kControlRadius = 7;
constexpr float kSegmentInset = 3;

float segmentWidth(const Frame& frame, const Choice& choice) {
  return std::ceil(frame.fonts.width(Face::SmallStrong, choice.label)) + 18;
}

}  // namespace

Interaction interact(Frame& frame, Control control) {
  const Rect bounds = control.bounds;
  const ImVec2 low = ImGui::GetWindowDrawList()->GetClipRectMin();
  const ImVec2 high = ImGui::GetWindowDrawList()->GetClipRectMax();
  control.clip = {low.x, low.y, high.x - low.x, high.y - low.y};

  Interaction interaction;
  const bool isPressable = control.role != ControlRole::Field && control.role != ControlRole::Region;
  if (control.role == ControlRole::Link) {
    interaction.isHovered =
        ImGui::IsMouseHoveringRect({bounds.x, bounds.y}, {bounds.right(), bounds.bottom()});
  } else if (isPressable && control.isEnabled && bounds.width > 0 && bounds.height > 0) {
    ImGui::SetCursorScreenPos({bounds.x, bounds.y});
    const bool isClicked = ImGui::InvisibleButton(control.id.c_str(), {bounds.width, bounds.height});
    if (isClicked) frame.clicked = control.id;
    interaction.isPressed = isClicked || frame.signals.pressed == control.id;
    interaction.isHovered = ImGui::IsItemHovered();
    if (interaction.isHovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  }
  const bool fillsPane = control.role == ControlRole::Grid || control.role == ControlRole::Region;
  if (frame.signals.focused == control.id && !fillsPane) scrollIntoView(frame, bounds.inset(-12));
  frame.controls.push_back(std::move(control));
  return interaction;
}

float buttonWidth(const Frame& frame, std::string_view text) {
  return std::max(frame.controlHeight(), std::ceil(frame.fonts.width(Face::SmallStrong, text)) + 22);
}

bool button(Frame& frame, const Button& button, Rect bounds) {
  const Palette& colors = frame.colors;
  const bool isLink = !button.url.empty();
  const Interaction interaction =
      interact(frame, {isLink ? ControlRole::Link : ControlRole::Button, button.id,
                       button.label.empty() ? button.text : button.label, bounds, false, button.isEnabled,
                       button.url});
  TextStyle style{Face::SmallStrong, colors.text};
  if (button.emphasis == Emphasis::Primary && button.isEnabled) {
    fillRect(frame, bounds, withAlpha(colors.accent.fill, interaction.isHovered ? 0.9F : 1), kControlRadius);
    style.color = colors.accent.ink;
  } else if (button.emphasis == Emphasis::Quiet) {
    if (interaction.isHovered) fillRect(frame, bounds, colors.accentSoft.fill, kControlRadius);
    style.color = colors.accentSoft.ink;
  } else {
    fillRect(frame, bounds, interaction.isHovered ? colors.sunken : colors.surface, kControlRadius);
    strokeRect(frame, bounds, interaction.isHovered ? colors.outline : colors.border, kControlRadius);
  }
  if (!button.isEnabled) style.color = colors.outline;
  drawLabel(frame, button.text, bounds.inset(4), style, Align::Center);
  return interaction.isPressed;
}

void toggle(Frame& frame, const Choice& choice, std::string label, Rect bounds) {
  const Palette& colors = frame.colors;
  const Interaction interaction =
      interact(frame, {ControlRole::Toggle, choice.id, std::move(label), bounds, choice.isCurrent});
  if (interaction.isPressed) frame.nextState = choice.state;
  const Tint tint =
      choice.isCurrent ? colors.accent : Tint{interaction.isHovered ? colors.sunken : 0, colors.muted};
  fillRect(frame, bounds, tint.fill, kControlRadius);
  if (!choice.isCurrent) strokeRect(frame, bounds, withAlpha(colors.outline, 0.55F), kControlRadius);
  drawLabel(frame, choice.label, bounds, {Face::Small, tint.ink}, Align::Center);
}

bool fold(Frame& frame, const std::string& id, const std::string& text, Rect bounds) {
  const bool isOpen = contains(frame.opened.folds, id);
  const Interaction interaction = interact(frame, {ControlRole::Disclosure, id, text, bounds, isOpen});
  if (interaction.isPressed) {
    if (std::erase(frame.opened.folds, id) == 0) frame.opened.folds.push_back(id);
    frame.needsAnotherPass = true;
  }
  const Color ink = interaction.isHovered ? frame.colors.text : frame.colors.muted;
  drawChevron({bounds.x + 10, bounds.centerY()}, isOpen, ink);
  drawLabel(frame, text, {bounds.x + 22, bounds.y, bounds.width - 22, bounds.height}, {Face::Small, ink});
  return isOpen;
}

float foldWidth(const Frame& frame, std::string_view text) { return linkWidth(frame, text) + 28; }

Rect reachOf(const Frame& frame, Rect words) {
  const float least = frame.screen.isTouch ? frame.controlHeight() : 0;
  const float width = std::max(words.width + 4, least);
  const float height = std::max(words.height, least);
  return {words.centerX() - width / 2, words.centerY() - height / 2, width, height};
}

float segmentsWidth(const Frame& frame, const std::vector<Choice>& choices) {
  float width = 0;
  for (const Choice& choice : choices) width += segmentWidth(frame, choice);
  return width;
}

void segments(Frame& frame, const std::vector<Choice>& choices, Rect bounds) {
  const Palette& colors = frame.colors;
  const float spare = (bounds.width - segmentsWidth(frame, choices)) / static_cast<float>(choices.size());
  fillRect(frame, bounds, colors.sunken, kControlRadius + 1);
  float x = bounds.x;
  for (const Choice& choice : choices) {
    const Rect segment{x, bounds.y, segmentWidth(frame, choice) + spare, bounds.height};
    x = segment.right();
    const Interaction interaction =
        interact(frame, {ControlRole::Toggle, choice.id, choice.label, segment, choice.isCurrent});
    if (interaction.isPressed) frame.nextState = choice.state;
    if (choice.isCurrent) {
      fillRect(frame, segment.inset(kSegmentInset), colors.surface, kControlRadius - 1);
      strokeRect(frame, segment.inset(kSegmentInset), withAlpha(colors.outline, 0.55F), kControlRadius - 1);
    }
    drawLabel(frame, choice.label, segment,
              {choice.isCurrent ? Face::SmallStrong : Face::Small,
               choice.isCurrent || interaction.isHovered ? colors.text : colors.muted},
              Align::Center);
  }
}

void fieldAt(Frame& frame, FieldId id, Rect bounds) {
  Control control{ControlRole::Field, "field-" + std::string(fieldName(id)), "", bounds};
  control.field = frame.playground.field(id);
  interact(frame, std::move(control));
}

void fieldProblems(Frame& frame, Column& column, const std::vector<FieldId>& ids) {
  for (const FieldId id : ids) {
    const std::string problem = frame.playground.field(id).problem;
    if (problem.empty()) continue;
    column.skip(8);
    card(frame, column, {frame.colors.danger.fill, 0, {12, 8}},
         [&](Column& inside) { prose(frame, inside, plain(problem), smallProse(frame.colors.danger.ink)); });
  }
}

float linkWidth(const Frame& frame, std::string_view text) {
  return std::ceil(frame.fonts.width(Face::Small, text));
}

void externalLink(Frame& frame, const std::string& id, const std::string& text, std::string url, Rect bounds,
                  const Term* term) {
  const Rect target = reachOf(frame, bounds);
  Control control{ControlRole::Link, id, text, target, false, true, std::move(url)};
  const RichText meaning = phrase(term != nullptr ? term->meaning : "");
  control.description = plainText(meaning);
  const bool isHovered = interact(frame, std::move(control)).isHovered;
  if (isHovered || frame.opened.term == id) tooltip(frame, bounds, meaning);
  const Color ink = frame.colors.accentSoft.ink;
  const float width = drawLabel(frame, text, bounds, {Face::Small, ink});
  fillRect(frame, {bounds.x, std::round(bounds.centerY()) + 7, width, 1},
           withAlpha(ink, isHovered ? 1 : 0.3F));
}

}  // namespace jternary::ui
