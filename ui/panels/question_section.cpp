#include <cmath>
#include <optional>

#include "ui/panels/sections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"

namespace jternary::ui {
namespace {

struct FormLine {
  const char* caption = "";
  FieldId main = FieldId::Second;
  std::optional<FieldId> detail = std::nullopt;
  /// Between the two fields. It names the variable that the steps speak of.
  std::string_view joint = {};
};

void formLine(Frame& frame, Column& column, const FormLine& line, float captionRoom) {
  const TextStyle caption{Face::Small, frame.colors.muted};
  column.skip(6);
  const Rect bounds = column.take(frame.controlHeight());
  drawLabel(frame, line.caption, bounds, caption);
  Rect main{bounds.x + captionRoom, bounds.y, bounds.width - captionRoom, bounds.height};
  if (!line.detail || !frame.playground.field(*line.detail).applies) {
    fieldAt(frame, line.main, main);
    return;
  }
  main.width = std::round(main.width * 0.48F);
  const Rect joint{main.right(), bounds.y, line.joint.empty() ? 6.0F : 36.0F, bounds.height};
  fieldAt(frame, line.main, main);
  drawLabel(frame, line.joint, joint, {Face::Code, frame.colors.text}, Align::Center);
  fieldAt(frame, *line.detail, {joint.right(), bounds.y, bounds.right() - joint.right(), bounds.height});
}

}  // namespace

void questionSection(Frame& frame, Column& column) {
  column.skip(6);
  if (frame.state().view == link::View::Conversions) {
    formLine(frame, column, {"From", FieldId::From, FieldId::FromValue, "a ="}, 44);
    formLine(frame, column, {"To", FieldId::To}, 44);
    fieldProblems(frame, column, {FieldId::From, FieldId::FromValue, FieldId::To});
    return;
  }
  formLine(frame, column, {"Operand 2", FieldId::Second, FieldId::SecondValue, "a ="}, 74);
  formLine(frame, column, {"Operand 3", FieldId::Third, FieldId::ThirdValue, "b ="}, 74);
  formLine(frame, column, {"Used in", FieldId::ContextKind, FieldId::ContextTarget}, 74);
  fieldProblems(
      frame, column,
      {FieldId::Second, FieldId::SecondValue, FieldId::Third, FieldId::ThirdValue, FieldId::ContextTarget});
}

}  // namespace jternary::ui
