#include "core/question/read/scenario.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/question/read/token_stream.h"
#include "core/question/read/types.h"
#include "core/types/substitution.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

Result<Type> readDeclarableType(std::string_view text) {
  Result<Type> type = readType(text);
  if (type && type->isIntersection()) return Error{"only a cast can name an intersection type"};
  return type;
}

Result<Context> readCall(std::string_view signatures) {
  Context context;
  context.kind = ContextKind::Call;
  for (std::string_view text : split(signatures, '|')) {
    text = trim(text);
    const bool isVariableArity = text.ends_with("...");
    const Result<Type> type = readDeclarableType(isVariableArity ? text.substr(0, text.size() - 3) : text);
    if (!type) return type.error();
    const Parameter parameter{isVariableArity ? Type::arrayOf(*type) : *type, isVariableArity};
    for (const Parameter& other : context.overloads) {
      if (erasure(other.type) != erasure(parameter.type)) continue;
      return Error{
          concat({"one class cannot declare both m(", other.name(), ") and m(", parameter.name(), ")"})};
    }
    context.overloads.push_back(parameter);
  }
  return context;
}

Result<Context> withTarget(ContextKind kind, const Result<Type>& target) {
  if (!target) return target.error();
  Context context;
  context.kind = kind;
  context.target = *target;
  return context;
}

Error blame(std::string_view key, const Error& error) { return {concat({key, ": ", error.message})}; }

}  // namespace

Result<Context> readContext(std::string_view text) {
  if (auto error = checkLength(text)) return *error;
  text = trim(text);
  if (text == "alone") return Context{};
  if (text == "print") return printContext();
  if (text == "concat") return withTarget(ContextKind::Concat, Type());
  const std::size_t colon = text.find(':');
  const std::string_view kind = trim(text.substr(0, colon));
  if (kind != "assign" && kind != "cast" && kind != "call") {
    return Error{quoteInput(text) +
                 " is not one of alone, print, concat, assign:TYPE, cast:TYPE and call:TYPE|TYPE"};
  }
  const std::string_view types = colon == std::string_view::npos ? "" : trim(text.substr(colon + 1));
  if (types.empty()) return Error{concat({kind, " needs a type, as in ", kind, ":Object"})};
  if (kind == "call") return readCall(types);
  if (kind == "cast") return withTarget(ContextKind::Cast, readType(types));
  return withTarget(ContextKind::Assign, readDeclarableType(types));
}

Result<int> readRelease(std::string_view text) {
  std::string_view digits = trim(text);
  if (digits == "1.0") return 1;
  if (digits.starts_with("1.")) digits.remove_prefix(2);
  int release = 0;
  if (digits.size() <= 3 && allOf(digits, [](char c) { return c >= '0' && c <= '9'; })) {
    for (const char digit : digits) release = release * 10 + (digit - '0');
  }
  if (release == 0)
    return Error{quoteInput(text) + " is not a Java release; write a number such as 1.4, 7 or 17"};
  return release;
}

Result<Question> readScenario(const Scenario& scenario) {
  const Result<QuestionOperand> second = readOperand(scenario.second, Side::Second);
  if (!second) return blame("second", second.error());
  const Result<QuestionOperand> third = readOperand(scenario.third, Side::Third);
  if (!third) return blame("third", third.error());
  const Result<Context> context = readContext(scenario.context);
  if (!context) return blame("context", context.error());
  if (scenario.java < 1) return blame("java", {std::to_string(scenario.java) + " is not a Java release"});
  return Question{{*second, *third}, *context, editionOf(scenario.java)};
}

}  // namespace jternary
