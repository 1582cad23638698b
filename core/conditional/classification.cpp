#include "core/conditional/classification.h"

#include "core/types/boxing.h"

namespace jternary {
namespace {

/// A boolean or numeric operand's primitive type.
std::optional<Primitive> primitiveOf(const Operand& operand, Edition edition) {
  if (operand.type.isPrimitive() && operand.form != OperandForm::PatternUse) return operand.type.primitive();
  if (!hasBoxing(edition) || (hasPolyExpressions(edition) && operand.form != OperandForm::Plain)) {
    return std::nullopt;
  }
  return unboxed(operand.type);
}

bool isStandaloneInJavac(const Operand& operand) {
  if (operand.form != OperandForm::Plain) return false;
  return operand.type.isNull() || (!operand.type.isTypeVariable() && unboxed(operand.type));
}

}  // namespace

ConditionalKind classify(const Operand& second, const Operand& third, Edition edition) {
  const std::optional<Primitive> left = primitiveOf(second, edition);
  const std::optional<Primitive> right = primitiveOf(third, edition);
  if (!left || !right || isNumeric(*left) != isNumeric(*right)) return ConditionalKind::Reference;
  return isNumeric(*left) ? ConditionalKind::Numeric : ConditionalKind::Boolean;
}

bool canBePoly(const Operand& second, const Operand& third, Edition edition) {
  return hasPolyExpressions(edition) && !(isStandaloneInJavac(second) && isStandaloneInJavac(third));
}

}  // namespace jternary
