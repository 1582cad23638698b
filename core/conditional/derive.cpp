#include "core/conditional/derive.h"

#include "core/conditional/classification.h"
#include "core/conditional/rules.h"
#include "core/types/boxing.h"
#include "core/types/subtyping.h"
#include "core/values/operators.h"

namespace jternary {
namespace {

/// JLS 15.25.3: each operand meets the target on its own.
void typeByTarget(Derivation& derivation, const OperandPair& operands, const Target& target,
                  Edition edition) {
  derivation.trials.push_back({Rule::TargetType, Verdict::Applies});
  derivation.type = target.type;
  for (const Side side : kSides) {
    auto conversions = convert(operands[side], target.type, target.context, edition);
    if (conversions) {
      derivation.conversions[side] = std::move(*conversions);
    } else if (conversions.error() != Refusal::Unknown) {
      derivation.refusals[side] = conversions.error();
      derivation.error = ConditionalError::OperandMissesTarget;
    }
  }
}

ConversionChain conversionsToResult(const Operand& operand, const Type& result) {
  if (auto conversions = convert(operand, result, ConversionContext::Assignment))
    return std::move(*conversions);
  // javac's lub of wildcard types is not always a supertype by the letter; it converts regardless.
  ConversionChain chain{{ConversionKind::WideningReference, boxed(operand.type), result}};
  if (operand.type.isPrimitive())
    chain.insert(chain.begin(), {ConversionKind::Boxing, operand.type, boxed(operand.type)});
  return chain;
}

void typeAlone(Derivation& derivation, const OperandPair& operands, Edition edition) {
  if (operands.second.type.isUnknown() || operands.third.type.isUnknown()) {
    derivation.error = ConditionalError::UnknownOperand;
    return;
  }
  for (const Rule rule : standaloneRules(operands, edition)) {
    const RuleResult result = tryRule(rule, operands, edition);
    derivation.trials.push_back({rule, result.verdict, result.side});
    if (result.verdict != Verdict::Applies) continue;
    if (mentionsUnknown(result.type)) break;
    derivation.type = result.type;
    for (const Side side : kSides)
      derivation.conversions[side] = conversionsToResult(operands[side], result.type);
    return;
  }
  const bool isCertain = derivation.trials.back().verdict != Verdict::Applies &&
                         hasKnownHierarchy(operands.second.type) && hasKnownHierarchy(operands.third.type);
  derivation.error = isCertain ? ConditionalError::IncompatibleOperands : ConditionalError::UnknownOperand;
}

}  // namespace

std::optional<Rule> Derivation::rule() const {
  if (trials.empty() || trials.back().verdict != Verdict::Applies) return std::nullopt;
  return trials.back().rule;
}

Derivation deriveConditional(const Operand& second, const Operand& third, const std::optional<Target>& target,
                             Edition edition) {
  const OperandPair operands{second, third};
  Derivation derivation;
  derivation.kind = classify(second, third, edition);
  if (second.type.is(TypeKind::Void) || third.type.is(TypeKind::Void)) {
    derivation.error = ConditionalError::VoidOperand;
    return derivation;
  }
  if (target && canBePoly(second, third, edition)) {
    // An unknown operand may be a number, so only a known reference beside it proves a poly expression.
    const auto provesPoly = [&](const Operand& operand) {
      return (!operand.type.isUnknown() || operand.form != OperandForm::Plain) &&
             canBePoly(operand, operand, edition);
    };
    if (!target->type.isUnknown() && (provesPoly(second) || provesPoly(third))) {
      typeByTarget(derivation, operands, *target, edition);
    } else {
      derivation.error = ConditionalError::UnknownOperand;
    }
    return derivation;
  }
  if (derivation.kind == ConditionalKind::Reference && hasPolyExpressions(edition)) {
    derivation.trials.push_back({Rule::TargetType, target ? Verdict::StandaloneInJavac : Verdict::NoTarget});
  }
  typeAlone(derivation, operands, edition);
  return derivation;
}

std::optional<Constant> foldConditional(bool condition, const Operand& second, const Operand& third,
                                        const Derivation& derivation) {
  if (!second.constant || !third.constant || derivation.error) return std::nullopt;
  return foldCast(condition ? *second.constant : *third.constant, derivation.type);
}

}  // namespace jternary
