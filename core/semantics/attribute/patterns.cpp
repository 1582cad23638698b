#include "core/semantics/attribute/attributor.h"
#include "core/types/capture.h"

namespace jternary::semantics {

Typed Attributor::instanceOf(const syntax::InstanceOf& node, const Scope& scope) {
  const Type operand = alone(*node.operand, scope).type;
  if (node.test->is<syntax::Variable>() || node.test->is<syntax::RecordPattern>()) {
    pattern(*node.test, operand, declarations_.newScope(scope));
  } else {
    resolveType(*node.test, scope);
  }
  return Type(Primitive::Boolean);
}

void Attributor::pattern(const Node& node, const Type& matched, Scope& scope) {
  hasPatternVariables_ = true;
  recorder_.info(node).convertedType = matched;
  if (const auto* variable = node.as<syntax::Variable>()) {
    declare(*variable, VariableKind::Local, scope, upwardProjection(matched));
  }
  const auto* deconstruction = node.as<syntax::RecordPattern>();
  if (deconstruction == nullptr) return;
  const Type type = resolveType(*deconstruction->type, scope);
  // The arguments of a raw record pattern are inferred (JLS 18.5.5), so its components stay unknown.
  const syntax::Class* declared =
      type.isClass() && !type.isRaw() ? declarations_.classOf(type.classInfo()).declaration : nullptr;
  for (std::size_t i = 0; i < deconstruction->components.size(); ++i) {
    std::optional<FoundField> component;
    if (declared != nullptr && i < declared->components.size()) {
      component =
          members_.field(type, declared->components[i]->name, *declarations_.classOf(type.classInfo()).scope);
    }
    pattern(*deconstruction->components[i], component ? component->type : Type(), scope);
  }
}

/// JLS 6.3.1.
void Attributor::addBindings(const Node& condition, bool outcome, Scope& scope) {
  if (!hasPatternVariables_) return;
  const Node& node = syntax::skipParentheses(condition);
  if (const auto* negation = node.as<syntax::Unary>()) {
    if (negation->op == UnaryOperator::Not) addBindings(*negation->operand, !outcome, scope);
  } else if (const auto* both = node.as<syntax::Binary>()) {
    if (both->op != (outcome ? BinaryOperator::ConditionalAnd : BinaryOperator::ConditionalOr)) return;
    addBindings(*both->left, outcome, scope);
    addBindings(*both->right, outcome, scope);
  } else if (node.is<syntax::InstanceOf>() && outcome) {
    syntax::walk(*node.to<syntax::InstanceOf>().test, [&](const Node& part) {
      const VariableSymbol* variable = part.is<syntax::Variable>() ? recorder_.info(part).variable : nullptr;
      if (variable != nullptr) scope.variables.insert_or_assign(variable->name, variable);
      return part.is<syntax::RecordPattern>();
    });
  }
}

const Scope& Attributor::scopeWhen(const Node& condition, bool outcome, const Scope& scope) {
  if (!hasPatternVariables_) return scope;
  Scope bindings;
  addBindings(condition, outcome, bindings);
  if (bindings.variables.empty()) return scope;
  Scope& nested = declarations_.newScope(scope);
  nested.variables = std::move(bindings.variables);
  return nested;
}

}  // namespace jternary::semantics
