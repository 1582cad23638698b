#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/values/constant.h"

namespace jternary {

enum class UnaryOperator : std::uint8_t { Plus, Minus, Complement, Not };

enum class BinaryOperator : std::uint8_t {
  Multiply,
  Divide,
  Remainder,
  Add,
  Subtract,
  ShiftLeft,
  ShiftRight,
  UnsignedShiftRight,
  Less,
  Greater,
  LessOrEqual,
  GreaterOrEqual,
  Equal,
  NotEqual,
  And,
  Xor,
  Or,
  ConditionalAnd,
  ConditionalOr
};

std::optional<UnaryOperator> unaryOperatorSpelled(std::string_view token);
std::optional<BinaryOperator> binaryOperatorSpelled(std::string_view token);
std::string_view spelling(BinaryOperator op);
/// Higher binds tighter; `||` is 1.
int precedence(BinaryOperator op);

/// `*`, `/`, `%`, `+` and `-`.
bool isArithmetic(BinaryOperator op);
bool isShift(BinaryOperator op);
/// `==` and `!=`.
bool isEquality(BinaryOperator op);
/// `<`, `>`, `<=`, `>=`, `==` and `!=`.
bool isComparison(BinaryOperator op);
/// `&`, `^` and `|`.
bool isBitwise(BinaryOperator op);
/// `&&` and `||`, which may skip their right operand.
bool isShortCircuit(BinaryOperator op);

/// JLS 5.6.
Primitive unaryPromotion(Primitive type);
Primitive binaryPromotion(Primitive left, Primitive right);

/// The type of the result, or nothing if the operator does not take these operands.
std::optional<Primitive> resultType(UnaryOperator op, Primitive operand);
std::optional<Primitive> resultType(BinaryOperator op, Primitive left, Primitive right);

/// Promotes and computes. The operands must have a resultType.
PrimitiveValue applyOperator(UnaryOperator op, PrimitiveValue operand);
/// Nothing for an integer division by zero.
std::optional<PrimitiveValue> applyOperator(BinaryOperator op, PrimitiveValue left, PrimitiveValue right);

/// Constant folding, strings included. Nothing if the result is no constant.
std::optional<Constant> fold(BinaryOperator op, const Constant& left, const Constant& right);
std::optional<Constant> foldCast(const Constant& constant, const Type& target);

}  // namespace jternary
