#include <array>

#include "core/base/text.h"
#include "core/conversions/apply.h"
#include "core/question/read/expressions.h"
#include "core/question/read/scenario.h"
#include "core/question/read/token_stream.h"
#include "core/question/read/types.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/type_names.h"
#include "core/values/java_text.h"

namespace jternary {
namespace {

bool isOneDecimalNumber(std::string_view text) {
  TokenStream tokens(text);
  tokens.take("-");
  const std::string_view number = tokens.next();
  const bool isOctal = number.size() > 1 && number.front() == '0' && number[1] != '.';
  return tokens.atEnd() && !isOctal && number.find_first_not_of("0123456789._eE+-") == std::string_view::npos;
}

/// The variable's type is known, so a number may go without its suffix, and NaN without its class.
Result<KnownExpression> readValueExpression(const Type& type, std::string_view text) {
  const std::optional<Primitive> content = unboxed(type);
  if (content && isFloatingPoint(*content)) {
    if (text == "NaN") return readExpression("Double.NaN");
    if (text == "Infinity") return readExpression("Double.POSITIVE_INFINITY");
    if (text == "-Infinity") return readExpression("Double.NEGATIVE_INFINITY");
  }
  if (content && isNumeric(*content) && *content > Primitive::Int && isOneDecimalNumber(text)) {
    const char suffix = "Lfd"[static_cast<int>(*content) - static_cast<int>(Primitive::Long)];
    if (auto read = readExpression(std::string(text) + suffix)) return read;
  }
  return readExpression(text);
}

Result<Value> readValue(const Type& type, std::string_view text) {
  const Result<KnownExpression> read = readValueExpression(type, text);
  if (!read) return read.error();
  if (const auto chain = convert(*read, type, ConversionContext::Assignment)) {
    const ConversionTrace trace = applyConversions(*chain, read->value);
    if (!trace.thrown) return trace.values.back();
  }
  const std::optional<Primitive> content = unboxed(type);
  const std::optional<PrimitiveValue> number = primitiveIn(read->value);
  if (content && number && isRepresentable(*number, *content)) {
    const PrimitiveValue exact = convertPrimitive(*number, *content);
    return type.isPrimitive() ? Value(exact) : Value(BoxedValue{exact});
  }
  std::string message = concat({typeName(type), " cannot hold ", quoteInput(text)});
  if (content && number && isIntegral(*content)) {
    message +=
        concat({"; its values are the whole numbers from ", std::to_string(minValue(*content).asLong()),
                " to ", std::to_string(maxValue(*content).asLong())});
  }
  return Error{message};
}

Result<QuestionOperand> readVariable(std::string_view text, Side side) {
  const OperandParts parts = splitOperand(text);
  const Result<Type> type = readType(parts.type);
  if (!type) return type.error();
  QuestionOperand operand;
  // Reading a variable captures its type (JLS 6.5.6.1).
  operand.type = capture(*type);
  operand.code = side == Side::Second ? "a" : "b";
  operand.variable = Variable{operand.code, *type};
  if (text.find('=') == std::string_view::npos) return operand;
  if (parts.value.empty()) return Error{"a value must follow \"=\""};
  const Result<Value> value = readValue(*type, parts.value);
  if (!value) return value.error();
  operand.value = *value;
  return operand;
}

Result<QuestionOperand> readPlainOperand(std::string_view text, Side side) {
  if (text.empty()) return Error{"it is empty; write a type such as int, or a constant such as 0"};
  if (!startsLikeExpression(text)) return readVariable(text, side);
  const Result<KnownExpression> read = readExpression(text);
  if (!read) return read.error();
  QuestionOperand operand;
  operand.type = capture(read->type);
  operand.constant = read->constant;
  operand.code = read->code;
  operand.bindsLoosely = read->bindsLoosely;
  operand.usesBoxing = read->usesBoxing;
  operand.value = read->value;
  operand.isFixed = true;
  return operand;
}

/// With `<T> T id(T value)`, inference makes the call's type the boxed type of its argument.
Result<QuestionOperand> readGenericCall(std::string_view argument, Side side) {
  Result<QuestionOperand> operand = readPlainOperand(trim(argument), side);
  if (!operand) return operand;
  if (operand->type.isNull())
    return Error{"id(null) leaves the type open; write one, as in id((Integer) null)"};
  operand->mayBeNull = !operand->type.isPrimitive();
  operand->type = boxed(operand->type);
  operand->constant.reset();
  operand->form = OperandForm::GenericCall;
  operand->code = concat({"id(", operand->code, ")"});
  operand->bindsLoosely = false;
  if (const auto content = operand->value ? primitiveIn(*operand->value) : std::nullopt)
    operand->value = BoxedValue{*content};
  return operand;
}

}  // namespace

OperandParts splitOperand(std::string_view text) {
  text = trim(text);
  if (text.size() > kLongestScenarioText || startsLikeExpression(text)) return {"", std::string(text)};
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) return {std::string(text), ""};
  return {std::string(trim(text.substr(0, equals))), std::string(trim(text.substr(equals + 1)))};
}

Result<QuestionOperand> readOperand(std::string_view text, Side side) {
  if (auto error = checkLength(text)) return *error;
  if (!isValidUtf8(text)) return Error{"it is not valid UTF-8"};
  TokenStream tokens(text);
  if (!tokens.take("id") || !tokens.take("(")) return readPlainOperand(trim(text), side);
  const std::string_view rest = tokens.rest();
  if (!rest.ends_with(')')) return Error{"id( needs a \")\" at the end"};
  return readGenericCall(rest.substr(0, rest.size() - 1), side);
}

}  // namespace jternary
