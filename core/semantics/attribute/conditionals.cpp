#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/conditional/derive.h"
#include "core/semantics/attribute/attributor.h"
#include "core/semantics/attribute/pattern_use.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/type_names.h"

namespace jternary::semantics {
namespace {

Operand operandOf(const Pending& pending) {
  if (pending.node->isDamaged) return {};
  return {pending.value, pending.operandForm};
}

/// javac asks this of a nested conditional's own operands, whatever type they then give it.
bool isStandaloneConditional(const Pending& pending) {
  return pending.form == PendingForm::Standalone && pending.operandForm == OperandForm::Plain &&
         pending.inner().is<syntax::Conditional>() && !pending.value.type.isUnknown();
}

/// What the operands make of the conditional if it has a target.
Derivation deriveAgainstAnyTarget(const std::vector<Pending>& operands, Edition edition) {
  const auto probe = [](const Pending& pending) {
    if (pending.form == PendingForm::Conditional) return Operand{{}, OperandForm::Poly};
    return isStandaloneConditional(pending) ? Operand{{Type::nullType()}} : operandOf(pending);
  };
  return deriveConditional(probe(operands[0]), probe(operands[1]), Target{objectType()}, edition);
}

/// Whether the answer would be another if the operand turned out to be a constant.
bool hingesOnConstant(const Derivation& derivation, Side side) {
  return derivation.refusals[side] || anyOf(derivation.trials, [&](const RuleTrial& trial) {
           return trial.verdict == Verdict::NotConstant && trial.side == side;
         });
}

}  // namespace

Pending Attributor::prepareConditional(const syntax::Conditional& node, const Scope& scope) {
  Pending pending(require(*node.condition, Primitive::Boolean, scope));
  pending.node = &node;
  pending.operands.reserve(2);
  for (const bool outcome : {true, false}) {
    const Scope& inner = scopeWhen(*node.condition, outcome, scope);
    Pending& operand = pending.operands.emplace_back(prepare(outcome ? *node.second : *node.third, inner));
    const bool isNumberOrBoolean = operand.operandForm == OperandForm::Plain && unboxed(operand.value.type);
    if (&inner != &scope && isNumberOrBoolean &&
        needsPatternOf(*node.condition, *operand.node, recorder_.file())) {
      operand.operandForm = OperandForm::PatternUse;
    }
  }
  classifyConditional(pending);
  return pending;
}

/// Until it is complete, a conditional's value holds that of its condition.
void Attributor::classifyConditional(Pending& pending) {
  const Derivation probe = deriveAgainstAnyTarget(pending.operands, edition_);
  if (probe.isPoly()) {
    pending.form = PendingForm::Conditional;
    pending.operandForm = OperandForm::Poly;
    return;
  }
  // Beside an unknown operand it cannot be told whether the other one has a target.
  const bool mayBePoly = hasPolyExpressions(edition_) && probe.error == ConditionalError::UnknownOperand;
  pending.value = completeConditional(pending, mayBePoly ? MaybeTarget(Target{}) : std::nullopt);
  pending.operands.clear();
}

Typed Attributor::completeConditional(Pending& pending, const MaybeTarget& target) {
  for (Pending& operand : pending.operands) complete(operand, target);
  return finishConditional(pending, target);
}

Typed Attributor::finishConditional(const Pending& pending, const MaybeTarget& target) {
  const auto& node = pending.inner().to<syntax::Conditional>();
  const PerSide<const Pending*> operands{pending.operands.data(), &pending.operands.back()};
  TypedConditional& typed = recorder_.conditional(node);
  typed.node = &node;
  typed.unknownReason.clear();
  typed.operands = {operandOf(*operands.second), operandOf(*operands.third)};
  Derivation& derivation = typed.derivation;
  derivation = deriveConditional(typed.operands.second, typed.operands.third, target, edition_);
  for (const Side side : kSides) {
    if (!operands[side]->value.mayBeConstant || !hingesOnConstant(derivation, side)) continue;
    typed.unknownReason = "cannot tell whether an operand is a constant, since a name in it cannot be found";
  }
  reportConditional(typed);
  if (!typed.unknownReason.empty()) {
    derivation = {};
    derivation.error = ConditionalError::UnknownOperand;
  }
  const ContextKind context = derivation.isPoly() ? ContextKind::Assign : ContextKind::Cast;
  for (const Side side : kSides) noteConversion(*operands[side]->node, derivation.type, context);

  Typed result = derivation.isPoly() ? derivation.type : capture(derivation.type);
  const Typed& condition = pending.value;
  if (condition.constant && condition.type.is(Primitive::Boolean)) {
    const bool outcome = std::get<PrimitiveValue>(*condition.constant).asBoolean();
    result.constant = foldConditional(outcome, typed.operands.second, typed.operands.third, derivation);
  }
  result.mayBeConstant =
      !result.constant && condition.isConstantOrMayBe() && !derivation.isPoly() &&
      operands.second->value.isConstantOrMayBe() && operands.third->value.isConstantOrMayBe() &&
      (result.type.isPrimitive() || result.type.isUnknown() || result.type == stringType());
  return result;
}

/// A standalone conditional keeps its type, but the derivation says why the target did not count.
void Attributor::offerTarget(const syntax::Conditional& node, const Target& target) {
  TypedConditional& typed = recorder_.conditional(node);
  if (typed.derivation.kind != ConditionalKind::Reference || typed.derivation.error) return;
  Derivation derivation = deriveConditional(typed.operands.second, typed.operands.third, target, edition_);
  if (!derivation.isPoly() && !derivation.error) typed.derivation = std::move(derivation);
}

void Attributor::reportConditional(TypedConditional& typed) {
  const syntax::Conditional& node = *typed.node;
  const std::optional<ConditionalError> error = typed.derivation.error;
  if (!error || error == ConditionalError::UnknownOperand || !typed.unknownReason.empty()) return;
  if (recorder_.isNearSyntaxError(node)) {
    typed.unknownReason = "its statement has a syntax error";
  } else if (error == ConditionalError::VoidOperand) {
    recorder_.error(node, "an operand of a conditional cannot be `void`");
  } else if (error == ConditionalError::IncompatibleOperands) {
    recorder_.error(
        node, concat({"Java 1.4 has no type for a conditional of `", typeName(typed.operands.second.type),
                      "` and `", typeName(typed.operands.third.type), "`"}));
  } else if (isTargetInferred_) {
    typed.unknownReason = "cannot infer the type of its target";
  } else {
    for (const Side side : kSides) {
      const std::optional<Refusal> refusal = typed.derivation.refusals[side];
      if (!refusal) continue;
      reportRefusal(side == Side::Second ? *node.second : *node.third, typed.operands[side].type,
                    typed.derivation.type, *refusal, &node);
    }
  }
}

}  // namespace jternary::semantics
