#include "core/question/compare/outcome.h"

#include <utility>

#include "core/base/text.h"

namespace jternary {
namespace {

bool printsCharacters(const Outcome& outcome) {
  return outcome.isPrinted && outcome.overload && outcome.overload->type.isArray();
}

}  // namespace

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
  own.back().to = Primitive::Double;
  return runThrough(std::move(own), deliver({Primitive::Double}, question.context, question.edition),
                    question.context, value);
}

std::optional<Outcome> runIfElse(const Question& question, const Plan& plan, Side side, const Value& value) {
  if (plan.missingInEdition || !plan.ifElse[side].compiles()) return std::nullopt;
  return runThrough({}, plan.ifElse[side], question.context, value);
}

std::optional<NullFailure> nullFailureOf(const Question& question, const Plan& plan, Side side) {
  const std::optional<Outcome> got = runConditional(question, plan, side, NullValue{});
  if (!got || !got->trace.thrown || got->trace.values.size() > got->conversions.size()) return std::nullopt;
  const std::size_t failed = got->trace.values.size() - 1;
  if (got->conversions[failed].kind != ConversionKind::Unboxing) return std::nullopt;

  const std::optional<Outcome> expected = runIfElse(question, plan, side, NullValue{});
  return NullFailure{got->conversions[failed].to.primitive(),
                     failed < plan.derivation.conversions[side].size(), expected.has_value(),
                     expected && expected->trace.thrown};
}

}  // namespace jternary
