#include "core/semantics/attribute/misuse.h"

#include "core/semantics/attribute/reachability.h"

namespace jternary::semantics {
namespace {

/// Whether it stands outside any method and block. `a : b ? c : d` has a label there, and a switch expression
/// reads as a statement.
bool isLoose(const syntax::Node& statement, const syntax::Tree& tree) {
  const syntax::Node* outer = statement.parent;
  const auto* arm = outer->as<syntax::Case>();
  if (arm != nullptr && arm->isRule) return isLoose(*arm->parent, tree);
  while (outer->is<syntax::Labeled>()) outer = outer->parent;
  return outer->parent->is<syntax::Initializer>() && outer->parent->parent == tree.unit().snippet;
}

}  // namespace

cause::ConditionalText textOf(const syntax::Conditional& node, const syntax::Tree& tree) {
  const syntax::Node& second = syntax::skipParentheses(*node.second);
  const syntax::Node& third = syntax::skipParentheses(*node.third);
  return {tree.textOf(syntax::skipParentheses(*node.condition)), tree.textOf(second), tree.textOf(third),
          isStatementExpression(second) && isStatementExpression(third)};
}

std::optional<ErrorCause> misuseAsStatement(const syntax::ExpressionStatement& statement,
                                            const syntax::Tree& tree) {
  const auto* conditional = syntax::skipParentheses(*statement.expression).as<syntax::Conditional>();
  if (conditional == nullptr || isLoose(statement, tree)) return std::nullopt;
  if (!tree.textOf(statement).ends_with(';') && !statement.parent->is<syntax::Loop>()) return std::nullopt;
  return cause::ConditionalAsStatement{textOf(*conditional, tree)};
}

std::optional<ErrorCause> misuseOfAssignment(const syntax::Conditional& node, const syntax::Tree& tree) {
  const auto* last = node.third->as<syntax::Assignment>();
  if (last == nullptr) return std::nullopt;
  const std::uint32_t split = last->target->range.end;
  return cause::AssignmentAsThirdOperand{textOf(node, tree), tree.textOf({node.range.begin, split}),
                                         tree.textOf({split, node.range.end}),
                                         node.parent->is<syntax::ExpressionStatement>()};
}

std::optional<ErrorCause> misuseAsVariable(const syntax::Node& target) {
  const syntax::Node& node = syntax::skipParentheses(target);
  const bool isVariable =
      node.is<syntax::Name>() || node.is<syntax::Select>() || node.is<syntax::ArrayAccess>();
  if (isVariable || node.is<syntax::Erroneous>()) return std::nullopt;
  return cause::NotAVariable{node.is<syntax::Conditional>()};
}

}  // namespace jternary::semantics
