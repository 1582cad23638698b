#include "core/findings/fixes/nest.h"

#include "core/question/compare/probes.h"

namespace jternary::findings {
namespace {

bool isWholeOfStatement(const syntax::Node& expression) {
  const syntax::Node& user = *expression.parent;
  if (const auto* assignment = user.as<syntax::Assignment>())
    return !assignment->op && user.parent->is<syntax::ExpressionStatement>();
  const auto* jump = user.as<syntax::Jump>();
  return user.is<syntax::Variable>() || (jump != nullptr && jump->jump == syntax::JumpKind::Return);
}

bool addLeaves(Comparer& comparer, const syntax::Conditional& node, SourceNest& nest) {
  const semantics::TypedConditional& conditional = comparer.file().conditional(node);
  if (conditional.unknownReason) return false;
  Comparison comparison = comparer.compare(conditional);
  for (const Side side : kSides) {
    const syntax::Node& operand = operandNode(node, side);
    if (const auto* inner = syntax::skipParentheses(operand).as<syntax::Conditional>()) {
      if (!addLeaves(comparer, *inner, nest)) return false;
      continue;
    }
    Leaf leaf = comparison.leaf(side);
    leaf.isPairedWithNext =
        side == Side::Second && !syntax::skipParentheses(*node.third).is<syntax::Conditional>();
    nest.nodes.push_back(&operand);
    // The fix should still be right when a constant condition is changed.
    if (leaf.probes.empty()) leaf.probes = probeValues(leaf.operand, side);
    nest.leaves.push_back(std::move(leaf));
  }
  return true;
}

SourceNest emptyNestAround(const Subject& subject) {
  const auto [outermost, context, observer] = destinationOf(subject.file(), subject.conditional);
  const bool initializesVar =
      withParentheses(*outermost->node).parent->is<syntax::Variable>() && context.kind == ContextKind::Alone;
  return {{{},
           outermost->derivation.type,
           outermost->derivation.rule(),
           context,
           subject.file().edition(),
           observer,
           initializesVar,
           isWholeOfStatement(withParentheses(*outermost->node))},
          outermost->node};
}

}  // namespace

SourceNest nestOfOperand(const Subject& subject, Side side) {
  SourceNest nest = emptyNestAround(subject);
  // Nothing is known of the others, so nothing can be promised of the whole.
  nest.observer.observed = Observed::Nothing;
  nest.leaves = {subject.comparison->leaf(side)};
  nest.nodes = {&operandNode(subject.node(), side)};
  return nest;
}

std::optional<SourceNest> nestAround(const Subject& subject) {
  if (!subject.wantsFixes) return std::nullopt;
  SourceNest nest = emptyNestAround(subject);
  if (nest.root->isDamaged || !addLeaves(subject.comparer, *nest.root, nest)) return std::nullopt;
  return nest;
}

}  // namespace jternary::findings
