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

bool turnsArgumentIntoText(const source::MethodSymbol& method) {
  if (isDeclaredIn(method, {"java.lang.Appendable"}))
    return isAmong(method.name, {"print", "println", "append", "insert"});
  return isDeclaredIn(method, {"java.lang.String", "java.util.Objects"}) &&
         isAmong(method.name, {"valueOf", "toString"});
}

bool takesFormat(const source::MethodSymbol& method) {
  return method.isVariableArity && isAmong(method.name, {"format", "printf", "formatted"});
}

/// `%f` needs the promotion that `%s` would show.
Observed observedByFormat(const source::TypedFile& file, const syntax::Call& call, std::size_t index,
                          const Type& type) {
  const std::size_t first = methodCalledBy(call, file)->parameters.size() - 1;
  const syntax::Node* format = first == 0 ? call.target : call.arguments[first - 1];
  const std::u16string* text = nullptr;
  if (format != nullptr && file.info(*format).constant)
    text = std::get_if<std::u16string>(&*file.info(*format).constant);
  if (text == nullptr || index < first) return Observed::Text;
  const std::string conversions = conversionsOfArgument(*text, index - first);
  const std::string_view numeric = isIntegral(unboxed(type).value_or(Primitive::Double)) ? "doxct" : "efga";
  return !conversions.empty() && conversions.find_first_not_of(numeric) == std::string::npos
             ? Observed::Number
             : Observed::Text;
}

void describeCall(Destination& destination, const source::TypedFile& file, const syntax::Node& argument) {
  const source::MethodSymbol* method = methodCalledBy(*argument.parent, file);
  if (method == nullptr) return;
  destination.isLibraryCall = isLibraryMethod(*method);
  const auto* call = argument.parent->as<syntax::Call>();
  if (call == nullptr || method->parameters.empty()) return;
  const auto index = static_cast<std::size_t>(
      std::find(call->arguments.begin(), call->arguments.end(), &argument) - call->arguments.begin());
  loosenInferredParameter(destination.context, file, *call, index);
  if (!destination.isLibraryCall) return;
  if (turnsArgumentIntoText(*method)) {
    destination.context.kind = ContextKind::Print;
    destination.observed = Observed::Text;
  } else if (takesFormat(*method)) {
    destination.observed = observedByFormat(file, *call, index, destination.outermost->derivation.type);
  } else if (isDeclaredIn(*method, {"java.lang.Math", "java.lang.StrictMath", "java.text.NumberFormat"})) {
    destination.observed = Observed::Number;
  }
}

void describeAlone(Destination& destination, const syntax::Node& parent) {
  const source::TypedConditional& outermost = *destination.outermost;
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

}  // namespace

const syntax::Node& operandNode(const syntax::Conditional& node, Side side) {
  return side == Side::Second ? *node.second : *node.third;
}

const syntax::Node& withParentheses(const syntax::Node& expression) {
  const syntax::Node* whole = &expression;
  while (whole->parent->is<syntax::Parenthesized>()) whole = whole->parent;
  return *whole;
}

Destination destinationOf(const source::TypedFile& file, const source::TypedConditional& conditional) {
  const source::TypedConditional& outermost = file.conditional(outermostAround(*conditional.node));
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
  if (difference == Difference::Precision || difference == Difference::ArrayWrapping)
    return observed != Observed::Nothing;
  if (difference == Difference::Text) return observed >= Observed::Text;
  if (observed != Observed::Everything) return false;
  const auto takesReference = [](const Outcome& outcome) {
    return outcome.overload && !outcome.overload->type.isPrimitive();
  };
  const bool isSameObject = runtimeClassOf(conditional.value()) == runtimeClassOf(ifElse->value()) &&
                            conditional.isWrappedInArray == ifElse->isWrappedInArray;
  return !(isLibraryCall && isSameObject && takesReference(conditional) && takesReference(*ifElse));
}

}  // namespace jternary::findings
