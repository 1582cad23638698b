#include "core/findings/fixes/nest.h"

#include "core/question/compare/probes.h"

namespace jternary::findings {
namespace {

bool isSmallNest(const syntax::Node& node, int& leavesLeft) {
  const auto* conditional = syntax::skipParentheses(node).as<syntax::Conditional>();
  if (conditional == nullptr) return --leavesLeft >= 0;
  return isSmallNest(*conditional->second, leavesLeft) && isSmallNest(*conditional->third, leavesLeft);
}

bool addLeaves(Comparer& comparer, const syntax::Conditional& node, std::vector<Leaf>& leaves) {
  const semantics::TypedConditional& conditional = comparer.file().conditional(node);
  if (!conditional.unknownReason.empty()) return false;
  Comparison comparison = comparer.compare(conditional);
  for (const Side side : kSides) {
    const syntax::Node& operand = operandNode(node, side);
    if (const auto* inner = syntax::skipParentheses(operand).as<syntax::Conditional>()) {
      if (!addLeaves(comparer, *inner, leaves)) return false;
      continue;
    }
    Leaf leaf{&operand, std::move(comparison.question.operands[side]), std::move(comparison.probes[side])};
    // The fix should still be right when a constant condition is changed.
    if (leaf.probes.empty()) leaf.probes = probeValues(leaf.operand, side);
    leaves.push_back(std::move(leaf));
  }
  return true;
}

}  // namespace

std::optional<Nest> nestAround(const Subject& subject) {
  constexpr int kMostLeaves = 40;
  Nest nest{nullptr, destinationOf(subject.file(), subject.conditional), subject.file().edition()};
  nest.root = nest.destination.outermost->node;
  int leavesLeft = kMostLeaves;
  if (nest.root->isDamaged || (subject.isNestFixed && !isSmallNest(*nest.root, leavesLeft)))
    return std::nullopt;
  if (!addLeaves(subject.comparer, *nest.root, nest.leaves)) return std::nullopt;
  return nest;
}

}  // namespace jternary::findings
