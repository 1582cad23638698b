#include "core/semantics/assumption.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/question/read/token_stream.h"
#include "core/question/read/types.h"
#include "core/semantics/lookup/type_lookup.h"

namespace jternary::semantics {
namespace {

std::string argumentLabel(syntax::List<> arguments, const syntax::Node& argument, std::string_view callee) {
  const auto found = std::find(arguments.begin(), arguments.end(), &argument);
  if (found == arguments.end()) return {};
  if (callee == syntax::kLeftOut) return "target";
  return concat({"argument ", std::to_string(found - arguments.begin() + 1), " of ", callee});
}

bool returnsFromLambda(const syntax::Node& jump) {
  const syntax::Node* owner = &jump;
  while (owner != nullptr && !owner->is<syntax::Method>() && !owner->is<syntax::Lambda>())
    owner = owner->parent;
  return owner != nullptr && owner->is<syntax::Lambda>();
}

}  // namespace

Result<Assumption> readAssumption(std::string_view expression, std::string_view type) {
  if (trim(expression).empty()) return Error{"an assumption needs an expression"};
  const std::optional<Error> tooLong = checkLength(type);
  const Result<Type> read = tooLong ? Result<Type>(*tooLong) : readType(type);
  if (!read)
    return Error{concat({"the type assumed for ", quoteInput(expression), ": ", read.error().message})};
  return Assumption{std::string(trim(expression)), *read};
}

Result<Assumption> readAssumption(std::string_view text) {
  const std::size_t equals = text.rfind('=');
  if (equals == std::string_view::npos)
    return Error{quoteInput(text) + " is not EXPRESSION=TYPE, such as map.get(k)=Integer"};
  return readAssumption(text.substr(0, equals), text.substr(equals + 1));
}

bool isSameExpression(std::string_view left, std::string_view right) {
  const auto skipSpace = [](std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n\f"), text.size()));
  };
  for (;; left.remove_prefix(1), right.remove_prefix(1)) {
    skipSpace(left);
    skipSpace(right);
    if (left.empty() || right.empty() || left.front() != right.front()) return left.empty() && right.empty();
  }
}

std::string targetLabelOf(const syntax::Tree& tree, const syntax::Node& expression) {
  const syntax::Node* whole = &expression;
  while (whole->parent->is<syntax::Parenthesized>()) whole = whole->parent;
  const syntax::Node& user = *whole->parent;
  if (const auto* variable = user.as<syntax::Variable>()) return std::string(variable->name);
  if (const auto* assignment = user.as<syntax::Assignment>()) {
    const std::string_view target = tree.textOf(*assignment->target);
    return assignment->op ? "" : std::string(target.empty() ? "target" : target);
  }
  if (const auto* call = user.as<syntax::Call>()) return argumentLabel(call->arguments, *whole, call->name);
  if (const auto* call = user.as<syntax::ConstructorCall>())
    return argumentLabel(call->arguments, *whole, call->isSuper ? "super" : "this");
  if (const auto* creation = user.as<syntax::New>()) {
    return argumentLabel(
        creation->arguments, *whole,
        creation->type == nullptr ? "the constructor" : "new " + dottedName(*creation->type));
  }
  const auto* jump = user.as<syntax::Jump>();
  if (jump != nullptr && jump->jump == syntax::JumpKind::Return && !returnsFromLambda(user))
    return "return type";
  return user.is<syntax::Binary>() || user.is<syntax::Cast>() || user.is<syntax::Conditional>() ? ""
                                                                                                : "target";
}

}  // namespace jternary::semantics
