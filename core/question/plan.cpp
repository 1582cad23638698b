#include "core/question/plan.h"

#include <array>
#include <utility>

#include "core/conditional/classification.h"
#include "core/conditional/derive.h"
#include "core/conditional/rounding.h"
#include "core/question/edition_gaps.h"

namespace jternary {
namespace {

bool isInvocation(const Context& context) {
  return context.kind == ContextKind::Print || context.kind == ContextKind::Call;
}

std::optional<Target> chosenTarget(const Context& context, const OverloadResolution& resolution) {
  const std::optional<std::size_t> chosen = resolution.chosen();
  if (!chosen) return std::nullopt;
  return Target{context.overloads[*chosen].targetIn(resolution.phase), contextOf(resolution.phase)};
}

/// JLS 15.12.2: an overload applies to a poly conditional if it applies to both operands.
void planPolyInvocation(Plan& plan, const Question& question) {
  const auto& [second, third] = question.operands;
  const std::array<TypedExpression, 2> arguments{TypedExpression{second.type}, TypedExpression{third.type}};
  const OverloadResolution resolution =
      resolveOverload(question.context.overloads, arguments, question.edition);
  plan.delivery.resolution = resolution;
  if (const std::optional<Target> target = chosenTarget(question.context, resolution)) {
    plan.derivation = deriveConditional(second, third, target, question.edition);
  } else {
    plan.derivation.kind = plan.standalone.kind;
    plan.derivation.trials = {{Rule::TargetType, Verdict::Applies}};
  }
}

Type receiverInContext(const Context& context, const Delivery& delivery) {
  return context.kind == ContextKind::Cast || delivery.conversions.empty() ? Type()
                                                                           : delivery.conversions.front().to;
}

bool skipsRounding(const Question& question, const Plan& plan, Side side) {
  const ConversionChain& own = plan.derivation.conversions[side];
  if (own.empty() || !(own.back().from.is(Primitive::Int) || own.back().from.is(Primitive::Long)))
    return false;
  const Type receiver =
      question.operands[side].receiver.value_or(receiverInContext(question.context, plan.delivery));
  return computedType(plan.derivation.type, receiver, question.edition) != plan.derivation.type;
}

}  // namespace

Delivery deliver(const TypedExpression& expression, const Context& context, Edition edition) {
  Delivery delivery;
  std::optional<Target> target;
  if (context.kind == ContextKind::Concat) delivery.conversions = stringConversion(expression.type);
  if (context.kind == ContextKind::Assign) target = Target{context.target, ConversionContext::Assignment};
  if (context.kind == ContextKind::Cast) target = Target{context.target, ConversionContext::Casting};
  if (isInvocation(context)) {
    delivery.resolution = resolveOverload(context.overloads, {&expression, 1}, edition);
    target = chosenTarget(context, *delivery.resolution);
  }
  if (!target) return delivery;
  auto conversions = convert(expression, target->type, target->context, edition);
  if (conversions) {
    delivery.conversions = std::move(*conversions);
  } else {
    delivery.refusal = conversions.error();
  }
  return delivery;
}

Plan planQuestion(const Question& question, PerSide<Delivery> ifElse) {
  const auto& [second, third] = question.operands;
  const Context& context = question.context;
  const Edition edition = question.edition;
  Plan plan;
  plan.ifElse = std::move(ifElse);
  plan.missingInEdition = missingIn(edition, second);
  if (!plan.missingInEdition) plan.missingInEdition = missingIn(edition, third);
  if (plan.missingInEdition) return plan;
  plan.missingInEdition = missingIn(edition, context);
  plan.standalone = deriveConditional(second, third, std::nullopt, edition);

  const bool hasTarget = context.kind == ContextKind::Assign || isInvocation(context);
  if (hasTarget && canBePoly(second, third, edition)) {
    if (isInvocation(context)) {
      planPolyInvocation(plan, question);
    } else {
      plan.derivation = deriveConditional(second, third, Target{context.target}, edition);
    }
    return plan;
  }
  // The target changes no type here, only what the trials say about it.
  plan.derivation =
      hasTarget ? deriveConditional(second, third, Target{context.target}, edition) : plan.standalone;
  if (!plan.derivation.error) plan.delivery = deliver({plan.derivation.type}, context, edition);
  plan.skipsRounding = {skipsRounding(question, plan, Side::Second),
                        skipsRounding(question, plan, Side::Third)};
  return plan;
}

Plan planQuestion(const Question& question) {
  return planQuestion(question, {deliver(question.operands.second, question.context, question.edition),
                                 deliver(question.operands.third, question.context, question.edition)});
}

}  // namespace jternary
