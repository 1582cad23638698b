#include "ui/playground/fields.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/base/text.h"
#include "core/question/read/scenario.h"
#include "ui/playground/axes.h"
#include "ui/playground/checks.h"
#include "ui/playground/moves.h"

namespace jternary::ui {
namespace {

using link::PageState;

constexpr std::array<std::string_view, 11> kFieldNames{"second",  "second-value", "third",  "third-value",
                                                       "context", "target",       "from",   "from-value",
                                                       "to",      "constant",     "new-row"};

/// `assign:long` is `assign` and `long`.
struct ContextParts {
  std::string kind;
  std::string target;
};

ContextParts splitContext(std::string_view context) {
  const std::size_t colon = context.find(':');
  if (colon == std::string_view::npos) return {std::string(trim(context)), ""};
  return {std::string(trim(context.substr(0, colon))), std::string(context.substr(colon + 1))};
}

Field valueField(FieldId id, const char* label, std::string_view operand, const Explanation& explanation,
                 std::size_t branch) {
  const OperandParts parts = splitOperand(operand);
  Field field{id, label, parts.value};
  field.placeholder = branch < explanation.branches.size() ? explanation.branches[branch].value : "";
  field.applies = !parts.type.empty();
  return field;
}

Field contextKindField(const PageState& state) {
  Field field{FieldId::ContextKind, "Used in", splitContext(state.context).kind};
  field.options = {{"alone", "nothing"},        {"print", "println"}, {"concat", "concatenation"},
                   {"assign", "assignment to"}, {"cast", "cast to"},  {"call", "call taking"}};
  return field;
}

Field contextTargetField(const PageState& state) {
  const ContextParts parts = splitContext(state.context);
  const bool isCall = parts.kind == "call";
  Field field{FieldId::ContextTarget, isCall ? "Overloads, separated by |" : "Target type", parts.target,
              isCall ? "long|Object" : "type"};
  field.applies = !parts.target.empty();
  return field;
}

/// A new type keeps the old value if it can hold it.
std::string withType(std::string_view operand, std::string_view type) {
  const OperandParts old = splitOperand(operand);
  const std::string kept = concat({type, "=", old.value});
  const bool canKeep =
      !old.type.empty() && !old.value.empty() && withoutValue(kept) == type && !checkOperand(kept);
  return canKeep ? kept : std::string(type);
}

std::string withContextKind(std::string_view context, std::string_view kind) {
  if (kind == "call") return "call:long|Object";
  if (kind != "assign" && kind != "cast") return std::string(kind);
  const std::string target = splitContext(context).target;
  return concat({kind, ":", checkType(target) ? "Object" : std::string_view(target)});
}

}  // namespace

std::string_view fieldName(FieldId id) { return kFieldNames[static_cast<std::size_t>(id)]; }

std::optional<FieldId> findField(std::string_view name) {
  const auto* found = std::find(kFieldNames.begin(), kFieldNames.end(), name);
  if (found == kFieldNames.end()) return std::nullopt;
  return static_cast<FieldId>(found - kFieldNames.begin());
}

std::vector<FieldId> fieldsOf(link::View view) {
  if (view == link::View::Conversions)
    return {FieldId::From, FieldId::FromValue, FieldId::To, FieldId::NewRow};
  if (view != link::View::Grid) return {};
  return {FieldId::Second,      FieldId::SecondValue,   FieldId::Third,    FieldId::ThirdValue,
          FieldId::ContextKind, FieldId::ContextTarget, FieldId::Constant, FieldId::NewRow};
}

Field describeField(FieldId id, const PageState& state, const Explanation& explanation) {
  constexpr const char* kOperandHint = "type or constant";
  switch (id) {
    case FieldId::Second: return {id, "Type of a, or a constant", withoutValue(state.second), kOperandHint};
    case FieldId::SecondValue: return valueField(id, "Value of a", state.second, explanation, 0);
    case FieldId::Third: return {id, "Type of b, or a constant", withoutValue(state.third), kOperandHint};
    case FieldId::ThirdValue: return valueField(id, "Value of b", state.third, explanation, 1);
    case FieldId::ContextKind: return contextKindField(state);
    case FieldId::ContextTarget: return contextTargetField(state);
    case FieldId::From: return {id, "From", withoutValue(state.from), kOperandHint};
    case FieldId::FromValue: return valueField(id, "Value of a", state.from, explanation, 0);
    case FieldId::To: return {id, "To", state.to, "type"};
    case FieldId::Constant: return {id, "Constant", gridConstant(state)};
    case FieldId::NewRow: break;
  }
  return {id, "Add a type", "", "Add a type"};
}

Result<PageState> applyField(PageState state, FieldId id, std::string_view text) {
  text = trim(text);
  const auto set = [&](std::string PageState::*member, std::string value, auto check) -> Result<PageState> {
    if (std::optional<Error> error = check(value)) return std::move(*error);
    state.*member = std::move(value);
    return std::move(state);
  };
  switch (id) {
    case FieldId::Second: return set(&PageState::second, withType(state.second, text), checkOperand);
    case FieldId::SecondValue: return set(&PageState::second, withValue(state.second, text), checkOperand);
    case FieldId::Third: return set(&PageState::third, withType(state.third, text), checkOperand);
    case FieldId::ThirdValue: return set(&PageState::third, withValue(state.third, text), checkOperand);
    case FieldId::ContextKind:
      return set(&PageState::context, withContextKind(state.context, text), checkContext);
    case FieldId::ContextTarget:
      return set(&PageState::context, concat({splitContext(state.context).kind, ":", text}), checkContext);
    case FieldId::From: return set(&PageState::from, withType(state.from, text), checkOperand);
    case FieldId::FromValue: return set(&PageState::from, withValue(state.from, text), checkOperand);
    case FieldId::To: return set(&PageState::to, std::string(text), checkType);
    case FieldId::Constant:
      if (std::optional<Error> error = checkConstant(text)) return std::move(*error);
      return withConstant(std::move(state), text);
    case FieldId::NewRow: break;
  }
  return text.empty() ? std::move(state) : withRowAdded(std::move(state), text);
}

}  // namespace jternary::ui
