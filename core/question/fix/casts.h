#pragma once

#include <string>
#include <vector>

#include "core/question/question.h"

namespace jternary {

/// How a type is written where the code will stand.
using TypeSpelling = std::string (*)(const Type&);

/// The casts that take a value of type `from` to `to`, in order. No one cast both changes a number and boxes
/// it, or unboxes and narrows.
std::vector<Type> castsBetween(const Type& from, const Type& to);

/// What those casts do. Nothing if one does not compile.
std::optional<ConversionChain> conversionsOfCasts(const TypedExpression& operand, const Type& to,
                                                  Edition edition);

/// The operand's code with those conversions, written as a Java programmer would: `0L`, `Long.valueOf(i)`,
/// `Boolean.TRUE`, `(Object) x`.
std::string castCode(const QuestionOperand& operand, const Type& to, TypeSpelling spell);

}  // namespace jternary
