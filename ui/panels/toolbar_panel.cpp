#include "ui/panels/toolbar_panel.h"

#include <algorithm>
#include <cmath>

#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"

namespace jternary::ui {
namespace {

constexpr Point kToolbarGap{6, 6};

void toolCaption(const Frame& frame, Row& row, std::string_view caption) {
  drawLabel(frame, caption, row.take(std::ceil(frame.fonts.width(Face::Small, caption)) + 1),
            {Face::Small, frame.colors.muted});
}

void choiceSegments(Frame& frame, Row& row) {
  const std::vector<Choice> choices = tableChoices(frame.state());
  segments(frame, choices, row.take(segmentsWidth(frame, choices) + (frame.screen.isTouch ? 40.0F : 0.0F)));
}

/// Leaves `reserved` free at the end of the line, if it can.
void contextControls(Frame& frame, Row& row, float reserved = 0) {
  if (frame.state().view == link::View::Conversions) return choiceSegments(frame, row);
  const bool hasTarget = frame.playground.field(FieldId::ContextTarget).applies;
  if (!hasTarget || row.room() - reserved > 350) toolCaption(frame, row, "Used in");
  fieldAt(frame, FieldId::ContextKind, row.take(frame.screen.isTouch ? 132 : 126));
  const std::optional<Choice> reset = contextReset(frame.state());
  const float resetWidth = reset ? buttonWidth(frame, reset->label) - 6 : 0;
  if (hasTarget) {
    const float spare = row.room() - resetWidth - kToolbarGap.x - reserved;
    fieldAt(frame, FieldId::ContextTarget, row.take(std::clamp(spare, 72.0F, 112.0F)));
  }
  if (reset &&
      button(frame, {reset->id, reset->label, Emphasis::Quiet, "Reset the context"}, row.take(resetWidth))) {
    frame.nextState = reset->state;
    frame.clicked = "explanation";
  }
}

void removalChip(Frame& frame, const Choice& removal, Row& row) {
  const Palette& colors = frame.colors;
  const float textWidth = std::min(std::ceil(frame.fonts.width(Face::CodeSmall, removal.label)), 200.0F);
  const Rect bounds = row.take(textWidth + 38);
  const Interaction interaction =
      interact(frame, {ControlRole::Button, removal.id, "Remove " + removal.label, bounds});
  if (interaction.isPressed) frame.nextState = removal.state;
  fillRect(frame, bounds, interaction.isHovered ? colors.danger.fill : colors.sunken, 7);
  drawLabel(frame, removal.label, {bounds.x + 10, bounds.y, textWidth, bounds.height},
            {Face::CodeSmall, colors.text});
  drawMark(frame, Mark::Rejected, {bounds.right() - 14, bounds.centerY()}, colors.muted);
}

/// At the right end of the line, if they fit there.
void tableControls(Frame& frame, Row& row) {
  constexpr float kConstantWidth = 58;
  constexpr float kNewRowWidth = 104;
  const bool isGrid = frame.state().view == link::View::Grid;
  const float caption = std::ceil(frame.fonts.width(Face::Small, "Constant")) + 10;
  const float newRow = kNewRowWidth + (frame.screen.isTouch ? 20.0F : 0.0F);
  const float needed = newRow + (isGrid ? segmentsWidth(frame, tableChoices(frame.state())) + caption +
                                              kConstantWidth + 2 * kToolbarGap.x
                                        : 0);
  if (!frame.screen.isTouch && row.room() > needed + kToolbarGap.x)
    row.take(row.room() - needed - kToolbarGap.x);
  if (isGrid) {
    choiceSegments(frame, row);
    const Rect bounds = row.take(caption + kConstantWidth);
    drawLabel(frame, "Constant", {bounds.x + 4, bounds.y, caption, bounds.height},
              {Face::Small, frame.colors.muted});
    fieldAt(frame, FieldId::Constant, {bounds.x + caption, bounds.y, kConstantWidth, bounds.height});
  }
  fieldAt(frame, FieldId::NewRow, row.take(newRow));
  for (const Choice& removal : rowRemovals(frame.state())) removalChip(frame, removal, row);
}

}  // namespace

void toolbarPanel(Frame& frame, Column& column) {
  Row row(column, frame.controlHeight(), kToolbarGap);
  const bool isCompact = frame.screen.width < 600 || frame.isShort();
  const float moreWidth = foldWidth(frame, "More");
  contextControls(frame, row, isCompact ? moreWidth + kToolbarGap.x : 0);
  bool isOpen = true;
  if (isCompact) {
    Rect bounds = row.take(moreWidth);
    bounds.x = column.x + column.width - bounds.width;
    isOpen = fold(frame, "fold-options", "More", bounds);
    row.take(std::max(row.room(), 0.0F));
  }
  if (isOpen) tableControls(frame, row);
  column.y = row.bottom();
  fieldProblems(frame, column, {FieldId::ContextTarget, FieldId::Constant, FieldId::NewRow});
}

void contextBar(Frame& frame, Column& column) {
  Row row(column, frame.controlHeight(), kToolbarGap);
  contextControls(frame, row);
  column.y = row.bottom();
  fieldProblems(frame, column, {FieldId::ContextTarget});
}

}  // namespace jternary::ui
