#include "core/question/compare/outcome.h"

#include <utility>

#include "core/base/text.h"

namespace jternary {
namespace {

bool printsCharacters(const Outcome& outcome) {
  return outcome.isPrinted && outcome.overload && outcome.overload->type.isArray();
}

Outcome runThrough(ConversionChain conversions, const Delivery& delivery, const Context& context,
                   const Value& value) {
  Outcome outcome;
  outcome.conversions = std::move(conversions);
  outcome.conversions.insert(outcome.conversions.end(), delivery.conversions.begin(),
                             delivery.conversions.end());
  outcome.trace = applyConversions(outcome.conversions, value);
  outcome.isPrinted = context.kind == ContextKind::Print;
  if (const auto chosen = delivery.resolution ? delivery.resolution->chosen() : std::nullopt) {
    outcome.overload = context.overloads[*chosen];
    outcome.isWrappedInArray = delivery.resolution->phase == InvocationPhase::VariableArity;
  }
  if (printsCharacters(outcome) && isNull(outcome.value()))
    outcome.trace.thrown = Thrown::NullPointerException;
  return outcome;
}

/// The last number on the way, which for a concatenation is the one that became text.
std::optional<PrimitiveValue> lastNumber(const Outcome& outcome) {
  std::optional<PrimitiveValue> last;
  for (const Value& value : outcome.trace.values) {
    const std::optional<PrimitiveValue> primitive = primitiveIn(value);
    if (primitive && isNumeric(primitive->type())) last = primitive;
  }
  return last;
}

}  // namespace

std::string Outcome::text() const {
  const auto* instance = std::get_if<Instance>(&value());
  return instance != nullptr && printsCharacters(*this) ? toUtf8(instance->characters) : textOf(value());
}

std::optional<Outcome> runConditional(const Question& question, const Plan& plan, Side side,
                                      const Value& value) {
  if (!plan.compiles()) return std::nullopt;
  if (!plan.skipsRounding[side])
    return runThrough(plan.derivation.conversions[side], plan.delivery, question.context, value);
  ConversionChain own = plan.derivation.conversions[side];
  Delivery delivery = plan.delivery;
  delivery.conversions.front().from = own.back().from;
  own.pop_back();
  return runThrough(std::move(own), delivery, question.context, value);
}

std::optional<Outcome> runIfElse(const Question& question, const Plan& plan, Side side, const Value& value) {
  if (plan.missingInEdition || !plan.ifElse[side].compiles()) return std::nullopt;
  return runThrough({}, plan.ifElse[side], question.context, value);
}

std::optional<Difference> compareOutcomes(const Outcome& conditional, const Outcome& ifElse,
                                          ContextKind context) {
  if (conditional.trace.thrown || ifElse.trace.thrown) {
    if (conditional.trace.thrown == ifElse.trace.thrown) return std::nullopt;
    return ifElse.trace.thrown ? Difference::OtherException : Difference::Throws;
  }
  const std::optional<PrimitiveValue> got = lastNumber(conditional);
  const std::optional<PrimitiveValue> expected = lastNumber(ifElse);
  if (got && expected && !isSameNumber(*got, *expected)) return Difference::Precision;
  const bool isSameOverload = conditional.overload == ifElse.overload;
  if (isSameOverload && conditional.isWrappedInArray != ifElse.isWrappedInArray)
    return Difference::ArrayWrapping;
  if ((!got || got != expected) && conditional.text() != ifElse.text()) return Difference::Text;
  // Text is all that comes of printing or concatenating.
  if (context == ContextKind::Print || context == ContextKind::Concat) return std::nullopt;
  if (!isSameOverload) return Difference::Overload;
  if (runtimeClassOf(conditional.value()) != runtimeClassOf(ifElse.value())) return Difference::Class;
  return std::nullopt;
}

std::optional<Difference> differenceBetween(const std::optional<Outcome>& conditional,
                                            const std::optional<Outcome>& ifElse, ContextKind context) {
  if (!conditional) return std::nullopt;
  if (ifElse) return compareOutcomes(*conditional, *ifElse, context);
  return conditional->trace.thrown ? std::optional(Difference::Throws) : std::nullopt;
}

}  // namespace jternary
