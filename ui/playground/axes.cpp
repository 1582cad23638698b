#include "ui/playground/axes.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/question/conversion_question.h"
#include "core/question/grid.h"
#include "core/question/read/scenario.h"
#include "core/question/read/types.h"
#include "core/types/type_names.h"
#include "ui/playground/checks.h"

namespace jternary::ui {

Axes axesOf(link::View view) {
  if (view == link::View::Conversions) return {&link::PageState::from, &link::PageState::to};
  return {&link::PageState::second, &link::PageState::third};
}

std::string withoutValue(std::string_view operand) {
  const OperandParts parts = splitOperand(operand);
  return std::string(trim(parts.type.empty() ? operand : std::string_view(parts.type)));
}

std::string withValue(std::string_view operand, std::string_view value) {
  return value.empty() ? withoutValue(operand) : concat({withoutValue(operand), "=", value});
}

std::string selectedRow(const link::PageState& state) {
  if (state.view != link::View::Conversions) return state.second;
  const Result<QuestionOperand> from = readOperand(state.from);
  return from && !readType(withoutValue(state.from)) ? sourceTypeName(from->type) : state.from;
}

std::string rowIdentity(std::string_view operand) {
  const std::string base = withoutValue(operand);
  const Result<Type> type = readType(base);
  return type ? sourceTypeName(*type) : base;
}

const std::string& gridConstant(const link::PageState& state) {
  if (state.second == state.constant || state.third == state.constant) return state.constant;
  for (const std::string* operand : {&state.third, &state.second}) {
    if (!contains(state.extra, *operand) && !checkConstant(*operand)) return *operand;
  }
  return state.constant;
}

std::vector<std::string> standardRows(const link::PageState& state) {
  return state.view == link::View::Conversions ? standardConversionTypes()
                                               : standardOperands(gridConstant(state));
}

std::vector<std::string> extraRows(const link::PageState& state) {
  std::vector<std::string> known = standardRows(state);
  std::vector<std::string> rows;
  const auto add = [&](const std::string& operand) {
    const auto isKnown = [&](const std::string& name) {
      return std::find(known.begin(), known.end(), name) != known.end();
    };
    if (isKnown(operand) || isKnown(rowIdentity(operand))) return;
    const std::string base = withoutValue(operand);
    if (state.view == link::View::Conversions && !readType(base)) return;
    known.push_back(rowIdentity(operand));
    rows.push_back(base);
  };
  std::for_each(state.extra.begin(), state.extra.end(), add);
  add(selectedRow(state));
  add(state.*axesOf(state.view).column);
  return rows;
}

ConversionContext conversionContextOf(link::Kind kind) {
  if (kind == link::Kind::Assign) return ConversionContext::Assignment;
  return kind == link::Kind::Invoke ? ConversionContext::LooseInvocation : ConversionContext::Casting;
}

}  // namespace jternary::ui
