#pragma once

#include "core/syntax/nodes.h"

namespace jternary::semantics {

/// JLS 14.22, for a statement that is reachable. Only the literal `true` counts as a constant condition.
bool canCompleteNormally(const syntax::Node& statement);

/// Whether a `break` within the statement leaves it.
bool isLeftByBreak(const syntax::Node& statement);

/// JLS 14.8.
bool isStatementExpression(const syntax::Node& expression);

/// Which kinds of function a lambda's body can implement (JLS 15.27.2).
struct LambdaShape {
  bool fitsVoid = true;
  bool fitsValue = true;
};

LambdaShape shapeOf(const syntax::Lambda& lambda);

}  // namespace jternary::semantics
