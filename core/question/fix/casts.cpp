#include "core/question/fix/casts.h"

#include "core/base/text.h"
#include "core/conversions/contexts.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

/// A decimal `int` literal, as one of a wider type. Empty for anything else.
std::string widenedLiteral(const QuestionOperand& operand, Primitive type) {
  const std::string_view digits =
      std::string_view(operand.code).substr(operand.code.starts_with('-') ? 1 : 0);
  const bool isDecimal = digits.find_first_not_of("0123456789_") == std::string_view::npos &&
                         (digits == "0" || !digits.starts_with('0'));
  // `-0` is 0, where `-0.0` is not.
  if (!operand.constant || !isDecimal || operand.code == "-0") return {};
  if (type == Primitive::Long) return operand.code + "L";
  if (type == Primitive::Float) return operand.code + "f";
  return type == Primitive::Double ? operand.code + ".0" : "";
}

std::string withCast(const Type& target, const std::string& code, bool bindsLoosely, TypeSpelling spell) {
  // `(Object) -1` would be a subtraction.
  const bool looksBinary = !target.isPrimitive() && code.find_first_of("+-") == 0;
  return concat({"(", spell(target), ") ", bindsLoosely || looksBinary ? "(" + code + ")" : code});
}

/// Of an operand that is a number or a boolean, or a wrapper of one.
std::string primitiveCode(const QuestionOperand& operand, Primitive target, TypeSpelling spell) {
  if (std::string literal = widenedLiteral(operand, target); !literal.empty()) return literal;
  const Primitive source = *unboxed(operand.type);
  // `(int) (Integer) x` checks and unboxes just as `(int) x` does.
  const bool replacesCast = !operand.codeInCast.empty() && isWrapper(operand.type);
  std::string unboxing =
      withCast(source, replacesCast ? operand.codeInCast : operand.code, operand.bindsLoosely, spell);
  if (source == target) return unboxing;
  if (operand.type.isPrimitive() || isSubtype(source, target))
    return withCast(target, operand.code, operand.bindsLoosely, spell);
  return withCast(target, unboxing, false, spell);
}

std::string boxedCode(const QuestionOperand& operand, Primitive target, TypeSpelling spell) {
  if (operand.code == "true" || operand.code == "false")
    return operand.code == "true" ? "Boolean.TRUE" : "Boolean.FALSE";
  std::string argument = widenedLiteral(operand, target);
  // `valueOf` widens by itself, but a generic call could be taken for its overload for strings.
  const bool needsCast =
      !isSubtype(*unboxed(operand.type), target) || operand.form == OperandForm::GenericCall;
  if (argument.empty() && needsCast) argument = primitiveCode(operand, target, spell);
  if (argument.empty())
    argument = operand.codeInParentheses.empty() ? operand.code : operand.codeInParentheses;
  return concat({spell(wrapperOf(target)), ".valueOf(", argument, ")"});
}

}  // namespace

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
  if (castsBetween(operand.type, to).empty()) return operand.code;
  const std::optional<Primitive> source = unboxed(operand.type);
  if (source && to.isPrimitive()) return primitiveCode(operand, to.primitive(), spell);
  if (source && isWrapper(to) && (operand.type.isPrimitive() || source != unboxed(to)))
    return boxedCode(operand, *unboxed(to), spell);
  return withCast(to, operand.code, operand.bindsLoosely, spell);
}

}  // namespace jternary
