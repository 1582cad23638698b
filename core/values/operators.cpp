#include "core/values/operators.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/lists.h"
#include "core/types/class_table.h"

namespace jternary {
namespace {

using Op = BinaryOperator;

struct OperatorSyntax {
  std::string_view spelling;
  int precedence;
};

/// In the order of BinaryOperator.
constexpr std::array<OperatorSyntax, 19> kBinarySyntax{{{"*", 10},
                                                        {"/", 10},
                                                        {"%", 10},
                                                        {"+", 9},
                                                        {"-", 9},
                                                        {"<<", 8},
                                                        {">>", 8},
                                                        {">>>", 8},
                                                        {"<", 7},
                                                        {">", 7},
                                                        {"<=", 7},
                                                        {">=", 7},
                                                        {"==", 6},
                                                        {"!=", 6},
                                                        {"&", 5},
                                                        {"^", 4},
                                                        {"|", 3},
                                                        {"&&", 2},
                                                        {"||", 1}}};

template <typename Number>
bool compare(Op op, Number left, Number right) {
  switch (op) {
    case Op::Less: return left < right;
    case Op::Greater: return left > right;
    case Op::LessOrEqual: return left <= right;
    case Op::GreaterOrEqual: return left >= right;
    default: return (left == right) == (op == Op::Equal);
  }
}

template <typename Number>
Number floatingArithmetic(Op op, Number left, Number right) {
  switch (op) {
    case Op::Multiply: return left * right;
    case Op::Divide: return left / right;
    case Op::Remainder: return std::fmod(left, right);
    case Op::Add: return left + right;
    default: return left - right;
  }
}

/// Unsigned, because Java's overflow wraps and that of C++ is undefined. Booleans are 0 and 1.
std::uint64_t integerArithmetic(Op op, std::int64_t left, std::int64_t right) {
  const auto a = static_cast<std::uint64_t>(left);
  const auto b = static_cast<std::uint64_t>(right);
  switch (op) {
    case Op::Multiply: return a * b;
    case Op::Divide: return right == -1 ? 0 - a : static_cast<std::uint64_t>(left / right);
    case Op::Remainder: return right == -1 ? 0 : static_cast<std::uint64_t>(left % right);
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::And:
    case Op::ConditionalAnd: return a & b;
    case Op::Xor: return a ^ b;
    default: return a | b;
  }
}

/// JLS 15.19.
PrimitiveValue shift(Op op, PrimitiveValue value, PrimitiveValue by) {
  const Primitive type = unaryPromotion(value.type());
  const auto distance = static_cast<unsigned>(by.asLong() & (type == Primitive::Long ? 63 : 31));
  if (op == Op::ShiftRight) return PrimitiveValue::ofIntegral(type, value.asLong() >> distance);
  auto bits = static_cast<std::uint64_t>(value.asLong());
  if (type == Primitive::Int) bits &= 0xFFFFFFFFU;
  return PrimitiveValue::ofIntegral(
      type, static_cast<std::int64_t>(op == Op::ShiftLeft ? bits << distance : bits >> distance));
}

}  // namespace

std::optional<UnaryOperator> unaryOperatorSpelled(std::string_view token) {
  const std::size_t position = std::string_view("+-~!").find(token);
  if (token.size() != 1 || position == std::string_view::npos) return std::nullopt;
  return static_cast<UnaryOperator>(position);
}

std::optional<BinaryOperator> binaryOperatorSpelled(std::string_view token) {
  for (std::size_t i = 0; i < kBinarySyntax.size(); ++i) {
    if (kBinarySyntax[i].spelling == token) return static_cast<BinaryOperator>(i);
  }
  return std::nullopt;
}

std::string_view spelling(BinaryOperator op) { return kBinarySyntax[static_cast<std::size_t>(op)].spelling; }
int precedence(BinaryOperator op) { return kBinarySyntax[static_cast<std::size_t>(op)].precedence; }

bool isArithmetic(Op op) {
  return contains(std::array{Op::Multiply, Op::Divide, Op::Remainder, Op::Add, Op::Subtract}, op);
}
bool isShift(Op op) { return op == Op::ShiftLeft || op == Op::ShiftRight || op == Op::UnsignedShiftRight; }
bool isEquality(Op op) { return op == Op::Equal || op == Op::NotEqual; }
bool isComparison(Op op) {
  return isEquality(op) ||
         contains(std::array{Op::Less, Op::Greater, Op::LessOrEqual, Op::GreaterOrEqual}, op);
}
bool isBitwise(Op op) { return op == Op::And || op == Op::Xor || op == Op::Or; }
bool isShortCircuit(Op op) { return op == Op::ConditionalAnd || op == Op::ConditionalOr; }

Primitive unaryPromotion(Primitive type) { return std::max(type, Primitive::Int); }
Primitive binaryPromotion(Primitive left, Primitive right) { return unaryPromotion(std::max(left, right)); }

std::optional<Primitive> resultType(UnaryOperator op, Primitive operand) {
  const bool accepts = op == UnaryOperator::Complement ? isIntegral(operand)
                                                       : isNumeric(operand) == (op != UnaryOperator::Not);
  return accepts ? std::optional(unaryPromotion(operand)) : std::nullopt;
}

std::optional<Primitive> resultType(BinaryOperator op, Primitive left, Primitive right) {
  if (isNumeric(left) != isNumeric(right)) return std::nullopt;
  if (!isNumeric(left))
    return isEquality(op) || isBitwise(op) || isShortCircuit(op) ? std::optional(Primitive::Boolean)
                                                                 : std::nullopt;
  if (isComparison(op)) return Primitive::Boolean;
  if (isArithmetic(op)) return binaryPromotion(left, right);
  if (isShortCircuit(op) || !isIntegral(left) || !isIntegral(right)) return std::nullopt;
  return isShift(op) ? unaryPromotion(left) : binaryPromotion(left, right);
}

PrimitiveValue applyOperator(UnaryOperator op, PrimitiveValue operand) {
  if (op == UnaryOperator::Not) return PrimitiveValue::ofBoolean(!operand.asBoolean());
  const Primitive type = unaryPromotion(operand.type());
  if (op == UnaryOperator::Plus) return convertPrimitive(operand, type);
  if (op == UnaryOperator::Complement) return PrimitiveValue::ofIntegral(type, ~operand.asLong());
  if (isFloatingPoint(type)) return convertPrimitive(PrimitiveValue::ofDouble(-operand.asDouble()), type);
  return PrimitiveValue::ofIntegral(
      type, static_cast<std::int64_t>(integerArithmetic(Op::Subtract, 0, operand.asLong())));
}

std::optional<PrimitiveValue> applyOperator(BinaryOperator op, PrimitiveValue left, PrimitiveValue right) {
  if (isShift(op)) return shift(op, left, right);
  const Primitive type = binaryPromotion(left.type(), right.type());
  if (isFloatingPoint(type)) {
    const double a = convertPrimitive(left, type).asDouble();
    const double b = convertPrimitive(right, type).asDouble();
    if (isComparison(op)) return PrimitiveValue::ofBoolean(compare(op, a, b));
    if (type == Primitive::Double) return PrimitiveValue::ofDouble(floatingArithmetic(op, a, b));
    return PrimitiveValue::ofFloat(floatingArithmetic(op, static_cast<float>(a), static_cast<float>(b)));
  }
  if (isComparison(op)) return PrimitiveValue::ofBoolean(compare(op, left.asLong(), right.asLong()));
  if ((op == Op::Divide || op == Op::Remainder) && right.asLong() == 0) return std::nullopt;
  return PrimitiveValue::ofIntegral(
      type, static_cast<std::int64_t>(integerArithmetic(op, left.asLong(), right.asLong())));
}

std::optional<Constant> fold(BinaryOperator op, const Constant& left, const Constant& right) {
  const auto* a = std::get_if<PrimitiveValue>(&left);
  const auto* b = std::get_if<PrimitiveValue>(&right);
  if (a != nullptr && b != nullptr) {
    if (!resultType(op, a->type(), b->type())) return std::nullopt;
    return applyOperator(op, *a, *b);
  }
  if (op == Op::Add) return stringOf(left) + stringOf(right);
  if (a != nullptr || b != nullptr || !isEquality(op)) return std::nullopt;
  return PrimitiveValue::ofBoolean((left == right) == (op == Op::Equal));
}

std::optional<Constant> foldCast(const Constant& constant, const Type& target) {
  const auto* value = std::get_if<PrimitiveValue>(&constant);
  if (value == nullptr) return target == stringType() ? std::optional(constant) : std::nullopt;
  if (!target.isPrimitive() || isNumeric(value->type()) != isNumeric(target.primitive())) return std::nullopt;
  return convertPrimitive(*value, target.primitive());
}

}  // namespace jternary
