#include "ui/panels/toolbar_panel.h"

#include <algorithm>
#include <cmath>

#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"

namespace jternary::ui {
namespace {

float captionWidth(const Frame& frame, std::string_view caption) {
  return std::ceil(frame.fonts.width(Face::Small, caption)) + 8;
}

void captionedField(Frame& frame, FieldId id, std::string_view caption, Rect bounds) {
  const float used = captionWidth(frame, caption);
  drawLabel(frame, caption, bounds, {Face::Small, frame.colors.muted});
  fieldAt(frame, id, {bounds.x + used, bounds.y, bounds.width - used, bounds.height});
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

}  // namespace

void toolbarPanel(Frame& frame, Column& column) {
  const bool isNarrow = column.width < 480;
  const std::vector<Choice> choices = tableChoices(frame.state());
  Row row(column, frame.controlHeight(), {isNarrow ? 12.0F : 18.0F, 8});
  segments(frame, choices, row.take(isNarrow ? column.width : segmentsWidth(frame, choices)));

  float lastWidth = column.width;
  if (frame.state().view == link::View::Grid) {
    const Rect bounds = row.take(captionWidth(frame, "Constant") + 72);
    captionedField(frame, FieldId::Constant, "Constant", bounds);
    lastWidth = row.room();
  }
  const std::string_view caption = isNarrow ? "Add" : "Add a type";
  captionedField(frame, FieldId::NewRow, caption,
                 row.take(isNarrow ? lastWidth : captionWidth(frame, caption) + 150));
  for (const Choice& removal : rowRemovals(frame.state())) removalChip(frame, removal, row);

  column.y = row.bottom();
  fieldProblems(frame, column, {FieldId::Constant, FieldId::NewRow});
}

}  // namespace jternary::ui
