#include "ui/playground/checks.h"

#include <utility>

#include "core/base/text.h"
#include "core/question/read/scenario.h"
#include "core/question/read/types.h"

namespace jternary::ui {
namespace {

template <typename T>
std::optional<Error> failureOf(const Result<T>& result) {
  return result ? std::nullopt : std::optional(result.error());
}

}  // namespace

std::optional<Error> checkOperand(std::string_view text) { return failureOf(readOperand(text)); }

std::optional<Error> checkType(std::string_view text) { return failureOf(readType(text)); }

std::optional<Error> checkContext(std::string_view text) { return failureOf(readContext(text)); }

std::optional<Error> checkConstant(std::string_view text) {
  const Result<QuestionOperand> operand = readOperand(text);
  if (operand && !operand->constant) {
    return Error{concat({quoteInput(text), " is not a constant expression such as 128, 'a' or 1L"})};
  }
  return failureOf(operand);
}

std::vector<Rejection> repairState(link::PageState& state) {
  using link::PageState;
  const PageState defaults;
  std::vector<Rejection> rejections;
  const auto repair = [&](const char* key, std::string PageState::*member, auto check,
                          std::optional<FieldId> field) {
    if (state.*member == defaults.*member) return;
    if (std::optional<Error> error = check(state.*member)) {
      rejections.push_back({key, std::exchange(state.*member, defaults.*member), std::move(*error), field});
    }
  };
  repair("second", &PageState::second, checkOperand, FieldId::Second);
  repair("third", &PageState::third, checkOperand, FieldId::Third);
  repair("context", &PageState::context, checkContext, std::nullopt);
  repair("constant", &PageState::constant, checkConstant, FieldId::Constant);
  repair("from", &PageState::from, checkOperand, FieldId::From);
  repair("to", &PageState::to, checkType, FieldId::To);
  for (std::string& extra : std::exchange(state.extra, {})) {
    if (std::optional<Error> error = checkOperand(extra)) {
      rejections.push_back({"extra", std::move(extra), std::move(*error), FieldId::NewRow});
    } else {
      state.extra.push_back(std::move(extra));
    }
  }
  return rejections;
}

}  // namespace jternary::ui
