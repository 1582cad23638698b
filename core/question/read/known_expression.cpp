#include "core/question/read/known_expression.h"

#include <limits>
#include <utility>

#include "core/base/text.h"
#include "core/conditional/derive.h"
#include "core/conversions/apply.h"
#include "core/question/read/wrapper_constants.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

Error notAConstant(const KnownExpression& operand) {
  return {quoteInput(operand.code) +
          " is not a constant expression, so no operator can be applied to it here"};
}

}  // namespace

KnownExpression constantExpression(const Constant& constant, std::string code) {
  return {{typeOf(constant), constant}, valueOf(constant), std::move(code)};
}

Result<KnownExpression> unaryExpression(std::string_view token, const KnownExpression& operand) {
  if (!operand.constant) return notAConstant(operand);
  const std::optional<UnaryOperator> op = unaryOperatorSpelled(token);
  const auto* value = std::get_if<PrimitiveValue>(&*operand.constant);
  if (!op || value == nullptr || !resultType(*op, value->type())) {
    return Error{concat({"the operator ", token, " does not apply to ", typeName(operand.type)})};
  }
  // Two minus signs in a row would be a decrement.
  const std::string_view gap = operand.code.starts_with(token) ? " " : "";
  return constantExpression(applyOperator(*op, *value), concat({token, gap, operand.code}));
}

Result<KnownExpression> binaryExpression(BinaryOperator op, const KnownExpression& left,
                                         const KnownExpression& right) {
  if (!left.constant) return notAConstant(left);
  if (!right.constant) return notAConstant(right);
  const std::string code = concat({left.code, " ", spelling(op), " ", right.code});
  if (const std::optional<Constant> folded = fold(op, *left.constant, *right.constant)) {
    KnownExpression result = constantExpression(*folded, code);
    result.bindsLoosely = true;
    return result;
  }
  if (left.type.isPrimitive() && right.type.isPrimitive() &&
      resultType(op, left.type.primitive(), right.type.primitive())) {
    return Error{quoteInput(code) + " divides by zero, so it is not a constant expression"};
  }
  return Error{concat({"the operator ", spelling(op), " does not apply to ", typeName(left.type), " and ",
                       typeName(right.type)})};
}

Result<KnownExpression> castExpression(const Type& target, const KnownExpression& operand) {
  const auto chain = convert(operand, target, ConversionContext::Casting);
  if (!chain) return Error{concat({typeName(operand.type), " cannot be cast to ", typeName(target)})};
  KnownExpression result = operand;
  result.code = concat({"(", sourceTypeName(target), ") ", operand.code});
  const ConversionTrace trace = applyConversions(*chain, operand.value);
  if (trace.thrown)
    return Error{concat({quoteInput(result.code), " throws ", simpleName(*trace.thrown), " by itself"})};
  result.type = target;
  result.constant = operand.constant ? foldCast(*operand.constant, target) : std::nullopt;
  result.value = trace.values.back();
  result.usesBoxing = operand.usesBoxing || operand.type.isPrimitive() != target.isPrimitive();
  return result;
}

Result<KnownExpression> conditionalExpression(const KnownExpression& condition, const KnownExpression& second,
                                              const KnownExpression& third) {
  for (const KnownExpression* part : {&condition, &second, &third}) {
    if (!part->constant) return notAConstant(*part);
  }
  if (!condition.type.is(Primitive::Boolean))
    return Error{"a condition must be boolean, not " + typeName(condition.type)};
  const std::string code = concat({condition.code, " ? ", second.code, " : ", third.code});
  const Operand left{second};
  const Operand right{third};
  const std::optional<Constant> folded =
      foldConditional(std::get<PrimitiveValue>(condition.value).asBoolean(), left, right,
                      deriveConditional(left, right, std::nullopt, Edition::Java8));
  if (!folded)
    return Error{quoteInput(code) +
                 " is not a constant expression: its type is neither primitive nor String"};
  KnownExpression result = constantExpression(*folded, code);
  result.bindsLoosely = true;
  return result;
}

Result<KnownExpression> staticField(const Type& owner, std::string_view name) {
  const std::string code = concat({typeName(owner), ".", name});
  if (code == "Math.PI") return constantExpression(PrimitiveValue::ofDouble(3.141592653589793), code);
  if (code == "Math.E") return constantExpression(PrimitiveValue::ofDouble(2.718281828459045), code);
  if (code == "Boolean.TRUE" || code == "Boolean.FALSE") {
    return KnownExpression{{owner}, BoxedValue{PrimitiveValue::ofBoolean(name == "TRUE")}, code};
  }
  const std::optional<Primitive> content = unboxed(owner);
  if (const auto value = content ? wrapperConstant(*content, name) : std::nullopt)
    return constantExpression(*value, code);
  return Error{quoteInput(code) +
               " is not known here; the constants of the wrapper classes are, such as Integer.SIZE"};
}

Result<KnownExpression> valueOfCall(const Type& wrapper, const KnownExpression& argument) {
  const std::optional<Primitive> content = unboxed(wrapper);
  const std::optional<PrimitiveValue> value = primitiveIn(argument.value);
  if (!content)
    return Error{"valueOf is known here for the wrapper classes only, not for " + typeName(wrapper)};
  if (!value || !isConvertible(argument, *content, ConversionContext::LooseInvocation)) {
    return Error{concat({typeName(wrapper), ".valueOf takes a value of type ", keyword(*content),
                         " here, not ", typeName(argument.type)})};
  }
  KnownExpression call{{wrapper},
                       BoxedValue{convertPrimitive(*value, *content)},
                       concat({typeName(wrapper), ".valueOf(", argument.code, ")"})};
  call.usesBoxing = argument.usesBoxing || !argument.type.isPrimitive();
  return call;
}

}  // namespace jternary
