#pragma once

#include <cstdint>

#include "core/question/compare/outcome.h"
#include "core/semantics/typed_file.h"

namespace jternary::findings {

/// What the code that gets the value can tell about it.
enum class Observed : std::uint8_t {
  /// Where the value goes is not known, so only an exception is certain to show.
  Nothing,
  /// `Math.abs`, `%.2f`.
  Number,
  /// Printing, appending, concatenating, `%s`.
  Text,
  /// `var` with primitive operands: nothing is boxed yet.
  Variable,
  Everything
};

/// Where a conditional's value ends up. For one that is an operand of another, that is where the outermost
/// one's goes, since a chain of if/else would take each operand straight there.
struct Destination {
  const semantics::TypedConditional* outermost = nullptr;
  Context context;
  Observed observed = Observed::Everything;
  bool isLibraryCall = false;

  /// Whether a program can be harmed by this difference between the two outcomes.
  bool notices(Difference difference, const Outcome& conditional, const std::optional<Outcome>& ifElse) const;
};

Destination destinationOf(const semantics::TypedFile& file, const semantics::TypedConditional& conditional);

const syntax::Node& operandNode(const syntax::Conditional& node, Side side);
/// With the parentheses around it.
const syntax::Node& withParentheses(const syntax::Node& expression);

}  // namespace jternary::findings
