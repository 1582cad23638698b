#include "core/findings/destination.h"

#include <algorithm>

#include "core/findings/format_string.h"
#include "core/findings/inferred_targets.h"
#include "core/findings/library_methods.h"
#include "core/types/boxing.h"

namespace jternary::findings {
namespace {

const syntax::Conditional& outermostAround(const syntax::Conditional& node) {
  const syntax::Conditional* outermost = &node;
  while (true) {
    const syntax::Node& operand = withParentheses(*outermost);
    const auto* parent = operand.parent->as<syntax::Conditional>();
    if (parent == nullptr || parent->condition == &operand) return *outermost;
    outermost = parent;
  }
}

bool turnsArgumentIntoText(const semantics::MethodSymbol& method) {
  if (isDeclaredIn(method, {"java.lang.Appendable"}))
    return isAmong(method.name, {"print", "println", "append", "insert"});
  return isDeclaredIn(method, {"java.lang.String", "java.util.Objects"}) &&
         isAmong(method.name, {"valueOf", "toString"});
}

/// The constant string just before a variable-arity parameter, or the receiver of `formatted`.
std::u16string_view templateOf(const semantics::TypedFile& file, const syntax::Call& call,
                               std::size_t firstValue) {
  const syntax::Node* node = firstValue == 0 ? call.target : call.arguments[firstValue - 1];
  if (node == nullptr) return {};
  const std::optional<Constant>& constant = file.info(*node).constant;
  const auto* text = constant ? std::get_if<std::u16string>(&*constant) : nullptr;
  return text != nullptr ? *text : std::u16string_view();
}

/// For `format` and for logging methods, which show by their template that they only make text.
std::optional<Observed> observedByTemplate(const semantics::TypedFile& file, const syntax::Call& call,
                                           std::size_t index, const Type& type) {
  const semantics::MethodSymbol& method = *methodCalledBy(call, file);
  const std::size_t firstValue = method.parameters.size() - 1;
  if (!method.isVariableArity || index < firstValue) return std::nullopt;
  const std::u16string_view text = templateOf(file, call, firstValue);
  const std::string conversions = conversionsOfArgument(text, index - firstValue);
  // `%f` needs the promotion that `%s` would show.
  const std::string_view numeric = isIntegral(unboxed(type).value_or(Primitive::Double)) ? "doxct" : "efga";
  if (!conversions.empty()) {
    return conversions.find_first_not_of(numeric) == std::string::npos ? Observed::Number : Observed::Text;
  }
  const bool hasPlaceholder =
      text.find(u"{}") != std::u16string_view::npos || text.find(u"{0") != std::u16string_view::npos;
  if (hasPlaceholder || isAmong(method.name, {"format", "printf", "formatted"})) return Observed::Text;
  return std::nullopt;
}

void describeCall(Destination& destination, const semantics::TypedFile& file, const syntax::Node& argument) {
  const semantics::MethodSymbol* method = methodCalledBy(*argument.parent, file);
  if (method == nullptr) return;
  destination.isLibraryCall = isLibraryMethod(*method);
  const auto* call = argument.parent->as<syntax::Call>();
  if (call == nullptr || method->parameters.empty()) return;
  const auto index = static_cast<std::size_t>(
      std::find(call->arguments.begin(), call->arguments.end(), &argument) - call->arguments.begin());
  loosenInferredParameter(destination.context, file, *call, index);
  if (const auto observed = observedByTemplate(file, *call, index, destination.outermost->derivation.type)) {
    destination.observed = *observed;
  } else if (destination.isLibraryCall && turnsArgumentIntoText(*method)) {
    destination.context.kind = ContextKind::Print;
    destination.observed = Observed::Text;
  } else if (destination.isLibraryCall &&
             isDeclaredIn(*method, {"java.lang.Math", "java.lang.StrictMath", "java.text.NumberFormat"})) {
    destination.observed = Observed::Number;
  }
}

void describeAlone(Destination& destination, const syntax::Node& parent) {
  const semantics::TypedConditional& outermost = *destination.outermost;
  const bool isPrimitive =
      outermost.operands.second.type.isPrimitive() && outermost.operands.third.type.isPrimitive();
  if (parent.is<syntax::Variable>()) {
    if (isPrimitive) destination.observed = Observed::Variable;
  } else if (parent.is<syntax::SwitchStatement>() || parent.is<syntax::SwitchExpression>()) {
    // A switch unboxes its selector anyway.
    const std::optional<Primitive> selector = unboxed(outermost.derivation.type);
    if (selector) destination.context = {ContextKind::Cast, *selector, {}};
  } else if (!parent.is<syntax::ExpressionStatement>()) {
    destination.observed = Observed::Nothing;
  }
}

bool keepsNumber(const Outcome& outcome) {
  const std::optional<PrimitiveValue> given = primitiveIn(outcome.trace.values.front());
  const std::optional<PrimitiveValue> arrived = primitiveIn(outcome.value());
  return given && arrived && isSameNumber(*given, *arrived);
}

/// The library's overloads for two reference types, or for two primitives, mean the same. Only
/// `BigDecimal.valueOf` tells 1 from 1.0.
bool overloadsAgree(const Context& context, const Outcome& left, const Outcome& right) {
  if (!left.overload || !right.overload ||
      left.overload->type.isPrimitive() != right.overload->type.isPrimitive())
    return false;
  if (left.overload->type.isPrimitive()) return context.methodName != "valueOf";
  return runtimeClassOf(left.value()) == runtimeClassOf(right.value()) &&
         left.isWrappedInArray == right.isWrappedInArray;
}

}  // namespace

const syntax::Node& operandNode(const syntax::Conditional& node, Side side) {
  return side == Side::Second ? *node.second : *node.third;
}

const syntax::Node& withParentheses(const syntax::Node& expression) {
  const syntax::Node* whole = &expression;
  while (whole->parent->is<syntax::Parenthesized>()) whole = whole->parent;
  return *whole;
}

Destination destinationOf(const semantics::TypedFile& file, const semantics::TypedConditional& conditional) {
  const semantics::TypedConditional& outermost = file.conditional(outermostAround(*conditional.node));
  if (outermost.hasUnknownContext) return {&outermost, Context{}, Observed::Nothing};
  Destination destination{&outermost, outermost.context};
  const syntax::Node& whole = withParentheses(*outermost.node);
  const ContextKind kind = destination.context.kind;
  if (kind == ContextKind::Concat) destination.observed = Observed::Text;
  // `d += x` widens as an assignment does, where a cast would make javac round first.
  if (kind == ContextKind::Cast && whole.parent->is<syntax::Assignment>() &&
      destination.context.target.is(Primitive::Double)) {
    destination.context.kind = ContextKind::Assign;
  }
  if (kind == ContextKind::Assign) loosenInferredResult(destination.context, file, whole);
  if (kind == ContextKind::Alone) describeAlone(destination, *whole.parent);
  if (kind == ContextKind::Call || kind == ContextKind::Print) {
    // A method of the user's may be called `print` and still tell its overloads apart.
    destination.context.kind = ContextKind::Call;
    describeCall(destination, file, whole);
  }
  return destination;
}

bool Destination::notices(Difference difference, const Outcome& conditional,
                          const std::optional<Outcome>& ifElse) const {
  if (difference == Difference::Throws) return true;
  // That if/else would throw, or pass a null to another overload, speaks for the conditional.
  if (difference == Difference::OtherException || !ifElse || isNull(ifElse->value())) return false;
  if (observed == Observed::Nothing) return false;
  // `Math.round` takes a `long` as a `float`, so there it is if/else that loses digits.
  if (difference == Difference::Precision) return observed != Observed::Number || keepsNumber(*ifElse);
  if (difference == Difference::ArrayWrapping) return true;
  if (isLibraryCall && observed == Observed::Everything && overloadsAgree(context, conditional, *ifElse))
    return false;
  return difference == Difference::Text ? observed >= Observed::Text : observed == Observed::Everything;
}

}  // namespace jternary::findings
