#include "core/conditional/rules.h"

#include "core/types/boxing.h"
#include "core/types/lub.h"
#include "core/types/subtyping.h"
#include "core/values/operators.h"

namespace jternary {
namespace {

std::optional<Primitive> primitiveValueType(const Operand& operand, Edition edition) {
  return hasBoxing(edition) || operand.type.isPrimitive() ? unboxed(operand.type) : std::nullopt;
}

/// Every rule but SameType and Promotion is about one operand set against the other, in either order.
template <typename Attempt>
RuleResult eitherWay(const OperandPair& operands, Attempt attempt) {
  RuleResult nearest;
  for (const Side side : kSides) {
    RuleResult result = attempt(operands[side], operands[opposite(side)]);
    result.side = side;
    if (result.verdict == Verdict::Applies) return result;
    if (result.verdict > nearest.verdict) nearest = result;
  }
  return nearest;
}

RuleResult appliesIf(bool holds, const Type& type) {
  return holds ? RuleResult{Verdict::Applies, type} : RuleResult{};
}

RuleResult primitiveAndWrapper(const Operand& wrapper, const Operand& other) {
  const std::optional<Primitive> content = unboxed(wrapper.type);
  if (wrapper.type.isPrimitive() || !content) return {};
  return appliesIf(content == unboxed(other.type), *content);
}

RuleResult byteAndShort(const Operand& wider, const Operand& narrower) {
  return appliesIf(unboxed(wider.type) == Primitive::Short && unboxed(narrower.type) == Primitive::Byte,
                   Primitive::Short);
}

RuleResult fittingConstant(const Operand& candidate, const Operand& other) {
  const std::optional<Primitive> narrow = unboxed(other.type);
  if (!narrow || !isNarrowerThanInt(*narrow)) return {};
  if (!candidate.constant)
    return unboxed(candidate.type) == Primitive::Int ? RuleResult{Verdict::NotConstant} : RuleResult{};
  if (!candidate.type.is(Primitive::Int)) return {Verdict::ConstantNotInt};
  if (!isRepresentable(std::get<PrimitiveValue>(*candidate.constant), *narrow))
    return {Verdict::ConstantOutOfRange};
  return {Verdict::Applies, *narrow};
}

RuleResult promotion(const OperandPair& operands) {
  const std::optional<Primitive> left = unboxed(operands.second.type);
  const std::optional<Primitive> right = unboxed(operands.third.type);
  return left && right ? RuleResult{Verdict::Applies, binaryPromotion(*left, *right)} : RuleResult{};
}

RuleResult nullOperand(const Operand& null, const Operand& other, Edition edition) {
  return appliesIf(null.type.isNull() && (hasBoxing(edition) || other.type.isReference()), boxed(other.type));
}

RuleResult assignable(const Type& wider, const Type& narrower) {
  return appliesIf(
      wider.isReference() && isConvertible({narrower}, wider, ConversionContext::StrictInvocation), wider);
}

RuleResult leastUpperBound(const OperandPair& operands, Edition edition) {
  // javac first asks whether one operand can be assigned to the other, which also admits raw types.
  RuleResult shortcut = eitherWay(operands, [](const Operand& wider, const Operand& narrower) {
    return assignable(boxed(wider.type), boxed(narrower.type));
  });
  if (shortcut.verdict == Verdict::Applies) return shortcut;
  return {Verdict::Applies, lub(boxed(operands.second.type), boxed(operands.third.type), edition)};
}

}  // namespace

std::vector<Rule> standaloneRules(const OperandPair& operands, Edition edition) {
  // Alone, javac unboxes whatever it can, even an operand that counts as a reference for target typing.
  const std::optional<Primitive> left = primitiveValueType(operands.second, edition);
  const std::optional<Primitive> right = primitiveValueType(operands.third, edition);
  if (!left || !right || isNumeric(*left) != isNumeric(*right)) {
    return {Rule::SameType, Rule::NullOperand, hasBoxing(edition) ? Rule::LeastUpperBound : Rule::Assignable};
  }
  std::vector<Rule> rules{Rule::SameType};
  if (hasBoxing(edition)) rules.push_back(Rule::PrimitiveAndWrapper);
  if (isNumeric(*left))
    rules.insert(rules.end(), {Rule::ByteAndShort, Rule::FittingConstant, Rule::Promotion});
  return rules;
}

RuleResult tryRule(Rule rule, const OperandPair& operands, Edition edition) {
  switch (rule) {
    case Rule::SameType: return appliesIf(operands.second.type == operands.third.type, operands.second.type);
    case Rule::PrimitiveAndWrapper: return eitherWay(operands, primitiveAndWrapper);
    case Rule::ByteAndShort: return eitherWay(operands, byteAndShort);
    case Rule::FittingConstant: return eitherWay(operands, fittingConstant);
    case Rule::Promotion: return promotion(operands);
    case Rule::NullOperand:
      return eitherWay(operands, [&](const Operand& null, const Operand& other) {
        return nullOperand(null, other, edition);
      });
    case Rule::LeastUpperBound: return leastUpperBound(operands, edition);
    case Rule::Assignable:
      return eitherWay(operands, [](const Operand& wider, const Operand& narrower) {
        return assignable(wider.type, narrower.type);
      });
    case Rule::TargetType: break;
  }
  return {};
}

}  // namespace jternary
