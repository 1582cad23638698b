#include "core/semantics/attribute/attributor.h"
#include "core/types/capture.h"

namespace jternary::semantics {
namespace {

/// Java 25 has a primitive type only in the pattern for a component of that very type (JLS 14.30.3).
bool isPrimitiveTest(const syntax::Node& test, const Type& matched, const Type& tested) {
  if (!matched.isPrimitive() && !tested.isPrimitive()) return false;
  return !test.parent->is<syntax::RecordPattern>() ||
         (matched != tested && !matched.isUnknown() && !tested.isUnknown());
}

}  // namespace

Typed Attributor::instanceOf(const syntax::InstanceOf& node, const Scope& scope) {
  const Type operand = alone(*node.operand, scope).type;
  if (node.test->is<syntax::Variable>() || node.test->is<syntax::RecordPattern>()) {
    pattern(*node.test, operand, declarations_.newScope(scope));
  } else if (isPrimitiveTest(*node.test, operand, resolveType(*node.test, scope))) {
    recorder_.error(*node.test, cause::PreviewFeature::PrimitivePattern);
  }
  return Type(Primitive::Boolean);
}

void Attributor::pattern(const Node& node, const Type& matched, Scope& scope) {
  hasPatternVariables_ = true;
  recorder_.info(node).convertedType = matched;
  if (const auto* variable = node.as<syntax::Variable>()) {
    const Type type = declare(*variable, VariableKind::Local, scope, upwardProjection(matched)).type;
    if (isPrimitiveTest(node, matched, type)) recorder_.error(node, cause::PreviewFeature::PrimitivePattern);
  }
  const auto* deconstruction = node.as<syntax::RecordPattern>();
  if (deconstruction == nullptr) return;
  Type type = resolveType(*deconstruction->type, scope);
  if (type.isRaw()) type = inferRecordPattern(type.classInfo(), upwardProjection(matched));
  for (std::size_t i = 0; i < deconstruction->components.size(); ++i)
    pattern(*deconstruction->components[i], componentType(type, i, scope), scope);
}

Type Attributor::componentType(const Type& record, std::size_t index, const Scope& scope) {
  if (!record.isClass()) return {};
  const ClassSymbol& symbol = declarations_.classOf(record.classInfo());
  const syntax::Class* node = symbol.declaration;
  if (index >= (node != nullptr ? node->components.size() : symbol.componentNames.size())) return {};
  const std::string_view name =
      node != nullptr ? node->components[index]->name : symbol.componentNames[index];
  for (const Candidate& accessor : members_.methods(record, name, scope).list) {
    if (accessor.method->parameters.empty()) return upwardProjection(accessor.signature().returnType);
  }
  return {};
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
