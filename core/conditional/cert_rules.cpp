#include "core/conditional/cert_rules.h"

namespace jternary {

std::optional<int> certRuleOf(const Derivation& derivation, const Operand& second, const Operand& third) {
  const std::optional<Rule> rule = derivation.rule();
  if (!rule) return std::nullopt;
  // The table has two rows for each rule that can go either way.
  const bool isAboutSecond = derivation.trials.back().side == Side::Second;
  switch (*rule) {
    case Rule::SameType: return 1;
    case Rule::PrimitiveAndWrapper:
      if (!derivation.type.is(Primitive::Boolean)) return 10;
      return isAboutSecond ? 3 : 2;
    case Rule::NullOperand:
      if (second.type.isPrimitive() || third.type.isPrimitive()) return 11;
      return isAboutSecond ? 4 : 5;
    case Rule::ByteAndShort: return isAboutSecond ? 7 : 6;
    case Rule::FittingConstant: return isAboutSecond ? 9 : 8;
    case Rule::Promotion: return 10;
    case Rule::LeastUpperBound:
    case Rule::Assignable: return 11;
    case Rule::TargetType: break;
  }
  return std::nullopt;
}

}  // namespace jternary
