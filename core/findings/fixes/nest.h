#pragma once

#include <vector>

#include "core/findings/subject.h"

namespace jternary::findings {

/// An operand that is no conditional.
struct Leaf {
  const syntax::Node* node = nullptr;
  QuestionOperand operand;
  std::vector<Value> probes;
};

/// A conditional with those that are its operands. A fix rewrites all of it, since the next one out would
/// otherwise undo the fix.
struct Nest {
  const syntax::Conditional* root = nullptr;
  Destination destination;
  Edition edition = Edition::Java8;
  /// In the order of the text.
  std::vector<Leaf> leaves = {};

  Delivery deliveryOf(const Leaf& leaf) const { return deliver(leaf.operand, destination.context, edition); }
};

/// Nothing if part of it is unknown or has a syntax error. A long chain is given only once, since a fix for
/// each of its findings would take quadratic space.
std::optional<Nest> nestAround(const Subject& subject);

}  // namespace jternary::findings
