#include "core/question/fix/casts.h"

#include "core/base/text.h"
#include "core/conversions/contexts.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/type_names.h"

namespace jternary {

std::vector<Type> castsBetween(const Type& from, const Type& to) {
  if (from.isNull() || upwardProjection(from) == to) return {};
  const std::optional<Primitive> source = unboxed(from);
  const std::optional<Primitive> target = unboxed(to);
  std::vector<Type> casts;
  if (source && target && source != target) {
    if (!from.isPrimitive() && !isSubtype(*source, *target)) casts.emplace_back(*source);
    if (!to.isPrimitive()) casts.emplace_back(*target);
  }
  casts.push_back(to);
  return casts;
}

std::optional<ConversionChain> conversionsOfCasts(const TypedExpression& operand, const Type& to,
                                                  Edition edition) {
  if (!isDenotable(to) || (operand.type.isNull() && to.isPrimitive())) return std::nullopt;
  ConversionChain conversions;
  TypedExpression current = operand;
  for (const Type& target : castsBetween(operand.type, to)) {
    const auto chain = convert(current, target, ConversionContext::Casting, edition);
    if (!chain) return std::nullopt;
    conversions.insert(conversions.end(), chain->begin(), chain->end());
    current = {target};
  }
  return conversions;
}

std::string castCode(const QuestionOperand& operand, const Type& to, TypeSpelling spell) {
  std::string code = operand.code;
  bool bindsLoosely = operand.bindsLoosely;
  Type current = operand.type;
  for (const Type& target : castsBetween(operand.type, to)) {
    if (current.isPrimitive() && boxed(current) == target) {
      code = concat({spell(target), ".valueOf(", code, ")"});
    } else {
      // `(Object) -1` would be a subtraction.
      const bool looksBinary = !target.isPrimitive() && code.find_first_of("+-") == 0;
      code = concat({"(", spell(target), ") ", bindsLoosely || looksBinary ? "(" + code + ")" : code});
    }
    bindsLoosely = false;
    current = target;
  }
  return code;
}

}  // namespace jternary
