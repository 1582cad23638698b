#pragma once

#include "core/findings/comparison.h"
#include "core/findings/finding.h"

namespace jternary::findings {

/// The conditional that the kinds of finding look at.
struct Subject {
  Comparer& comparer;
  const semantics::TypedConditional& conditional;
  /// Null if it compiles.
  const semantics::CompileError* error = nullptr;
  /// Nothing if an operand is unknown, or if nothing could come of comparing.
  std::optional<Comparison> comparison = std::nullopt;
  /// The one change of a value that is worth reporting, if it is of the kind being looked for.
  const Trial* change = nullptr;
  /// An earlier warning in the same chain of conditionals was given its fix.
  bool isNestFixed = false;

  const semantics::TypedFile& file() const { return comparer.file(); }
  const syntax::Conditional& node() const { return *conditional.node; }
  syntax::Range rangeOf(Side side) const { return operandNode(node(), side).range; }
};

/// Of the trials that do not throw: what happens to an everyday value, else the gravest.
const Trial* mainChange(const Comparison& comparison);

/// The operand's code, or "operand 2" where that is long.
RichText operandWords(const Subject& subject, Side side);

}  // namespace jternary::findings
