#pragma once

#include <string>
#include <string_view>

#include "core/base/result.h"
#include "core/conversions/conversion.h"
#include "core/values/operators.h"
#include "core/values/value.h"

namespace jternary {

/// An expression whose value is known without running a program. Most are constant expressions.
struct KnownExpression : TypedExpression {
  Value value;
  /// Its text, evenly spaced.
  std::string code;
  bool bindsLoosely = false;
  bool usesBoxing = false;
};

KnownExpression constantExpression(const Constant& constant, std::string code);

Result<KnownExpression> unaryExpression(std::string_view token, const KnownExpression& operand);
Result<KnownExpression> binaryExpression(BinaryOperator op, const KnownExpression& left,
                                         const KnownExpression& right);
Result<KnownExpression> castExpression(const Type& target, const KnownExpression& operand);
Result<KnownExpression> conditionalExpression(const KnownExpression& condition, const KnownExpression& second,
                                              const KnownExpression& third);

/// `Integer.MAX_VALUE`, `Double.NaN`, `Boolean.TRUE`, `Math.PI`.
Result<KnownExpression> staticField(const Type& owner, std::string_view name);
/// `Integer.valueOf(argument)`.
Result<KnownExpression> valueOfCall(const Type& wrapper, const KnownExpression& argument);

}  // namespace jternary
