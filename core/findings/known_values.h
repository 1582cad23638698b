#pragma once

#include <optional>
#include <unordered_set>
#include <vector>

#include "core/semantics/typed_file.h"

namespace jternary::findings {

/// Narrows down the numbers that an expression can be, so that `x % 10` is not feared to lose digits.
class KnownValues {
public:
  explicit KnownValues(const semantics::TypedFile& file) : file_(file) {}

  /// All its values, if it is made of a few constants by conditionals and by variables that never change.
  std::optional<std::vector<PrimitiveValue>> valuesOf(const syntax::Node& expression);
  /// For an integral expression: no value is further from zero.
  double magnitudeOf(const syntax::Node& expression, int depth = 0);

private:
  bool collectValues(const syntax::Node& expression, std::vector<PrimitiveValue>& values, int& budget);
  /// Of a local variable that is never assigned again.
  const syntax::Node* onlyValueOf(const syntax::Node& name);

  const semantics::TypedFile& file_;
  std::optional<std::unordered_set<const semantics::VariableSymbol*>> assigned_;
};

}  // namespace jternary::findings
