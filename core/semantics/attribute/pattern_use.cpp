#include "core/semantics/attribute/pattern_use.h"

namespace jternary::semantics {
namespace {

class PatternUse {
public:
  PatternUse(const syntax::Node& condition, const TypedFile& file)
      : condition_(condition.range), file_(file) {}

  /// A call or `new` is classified by its declaration, so its arguments do not count.
  bool hidesKind(const syntax::Node& operand) const {
    const syntax::Node& node = syntax::skipParentheses(operand);
    if (const auto* inner = node.as<syntax::Conditional>())
      return hidesKind(*inner->second) || hidesKind(*inner->third);
    if (const auto* call = node.as<syntax::Call>())
      return call->target != nullptr && hidesType(*call->target);
    return !node.is<syntax::New>() && hidesType(node);
  }

private:
  bool hidesType(const syntax::Node& expression) const {
    bool found = false;
    syntax::walk(expression, [&](const syntax::Node& node) {
      if (found || (&node != &expression && !passesOnType(node))) return false;
      const VariableSymbol* variable = node.is<syntax::Name>() ? file_.info(node).variable : nullptr;
      found = variable != nullptr && variable->kind == VariableKind::Local &&
              variable->declaration->range.begin >= condition_.begin &&
              variable->declaration->range.end <= condition_.end;
      return true;
    });
    return found;
  }

  /// Whether an error in the node's type makes its parent's type an error too.
  static bool passesOnType(const syntax::Node& node) {
    using syntax::Kind;
    const syntax::Node& parent = *node.parent;
    switch (parent.kind) {
      case Kind::ArrayAccess: return parent.to<syntax::ArrayAccess>().array == &node;
      case Kind::Assignment: return parent.to<syntax::Assignment>().target == &node;
      case Kind::Conditional: return parent.to<syntax::Conditional>().condition != &node;
      case Kind::SwitchExpression: return node.is<syntax::Case>();
      case Kind::Jump: return parent.to<syntax::Jump>().jump == syntax::JumpKind::Yield;
      case Kind::Cast:
      case Kind::InstanceOf:
      case Kind::NewArray:
      case Kind::Lambda:
      case Kind::Class:
      case Kind::Variable:
      case Kind::ExpressionStatement: return false;
      default: return parent.isExpression() || !node.isExpression();
    }
  }

  syntax::Range condition_;
  const TypedFile& file_;
};

}  // namespace

bool needsPatternOf(const syntax::Node& condition, const syntax::Node& operand, const TypedFile& file) {
  return PatternUse(condition, file).hidesKind(operand);
}

}  // namespace jternary::semantics
