#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/base/result.h"
#include "core/syntax/tree.h"
#include "core/types/type.h"

namespace jternary::semantics {

/// A type for an expression whose own cannot be found. It never overrides one that can.
struct Assumption {
  /// As the source spells it, give or take white space; or what targetLabelOf() gives.
  std::string expression;
  Type type;

  bool operator==(const Assumption&) const = default;
};

Result<Assumption> readAssumption(std::string_view expression, std::string_view type);
/// `EXPRESSION=TYPE`.
Result<Assumption> readAssumption(std::string_view text);

/// Ignores white space.
bool isSameExpression(std::string_view left, std::string_view right);

/// Names the place that an expression's value is assigned or passed to: `total`, `return type`,
/// `argument 1 of setScore`, or else `target`. Empty for the operand of an operator or a cast.
std::string targetLabelOf(const syntax::Tree& tree, const syntax::Node& expression);

}  // namespace jternary::semantics
