#include "core/semantics/attribute/attributor.h"
#include "core/semantics/attribute/misuse.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

/// JLS 14.14.2.
Type elementTypeOf(const Type& iterable) {
  const Type bound = skipTypeVariables(iterable);
  if (bound.isArray()) return bound.component();
  const std::optional<Type> use = asSuper(capture(bound), libraryType("java.lang.Iterable").classInfo());
  if (!use) return {};
  return use->isRaw() ? objectType() : use->arguments().front();
}

}  // namespace

void Attributor::statements(syntax::List<> list, Scope& scope) {
  for (const Node* node : list) statement(*node, scope);
}

void Attributor::statement(const Node& node, Scope& scope) {
  using syntax::Kind;
  switch (node.kind) {
    case Kind::Block: return statements(node.to<syntax::Block>().statements, declarations_.newScope(scope));
    case Kind::Variable: return localVariable(node.to<syntax::Variable>(), scope);
    case Kind::Class: return classBody(declarations_.declareLocal(node.to<syntax::Class>(), scope));
    case Kind::Method: return method(node.to<syntax::Method>(), scope);
    case Kind::If: return ifStatement(node.to<syntax::If>(), scope);
    case Kind::Loop: return loop(node.to<syntax::Loop>(), scope);
    case Kind::ForEach: return forEach(node.to<syntax::ForEach>(), scope);
    case Kind::Jump: return jump(node.to<syntax::Jump>(), scope);
    case Kind::Try: return tryStatement(node.to<syntax::Try>(), scope);
    case Kind::Labeled: return statement(*node.to<syntax::Labeled>().body, scope);
    case Kind::SwitchStatement:
      return switchBody(*node.to<syntax::SwitchStatement>().selector,
                        node.to<syntax::SwitchStatement>().cases, scope);
    case Kind::Assert:
      require(*node.to<syntax::Assert>().condition, Primitive::Boolean, scope);
      if (const Node* detail = node.to<syntax::Assert>().detail) alone(*detail, scope);
      return;
    case Kind::ExpressionStatement: {
      const auto& holder = node.to<syntax::ExpressionStatement>();
      alone(*holder.expression, scope);
      if (auto misuse = misuseAsStatement(holder, recorder_.file().tree()))
        recorder_.error(*holder.expression, std::move(*misuse));
      return;
    }
    case Kind::Synchronized:
      objectNeeded(*node.to<syntax::Synchronized>().lock, cause::Needed::Lock, scope);
      return statement(*node.to<syntax::Synchronized>().body, scope);
    default:
      if (node.isExpression()) alone(node, scope);
  }
}

/// JLS 6.3.2.2: where one branch cannot complete, the other's pattern variables outlive the statement.
void Attributor::ifStatement(const syntax::If& node, Scope& scope) {
  require(*node.condition, Primitive::Boolean, scope);
  const Scope& whenTrue = scopeWhen(*node.condition, true, scope);
  const Scope& whenFalse = scopeWhen(*node.condition, false, scope);
  statement(*node.then, declarations_.newScope(whenTrue));
  if (node.otherwise != nullptr) statement(*node.otherwise, declarations_.newScope(whenFalse));
  if (&whenTrue == &whenFalse) return;
  const bool thenCompletes = canCompleteNormally(*node.then);
  const bool otherwiseCompletes = node.otherwise == nullptr || canCompleteNormally(*node.otherwise);
  if (thenCompletes != otherwiseCompletes) addBindings(*node.condition, thenCompletes, scope);
}

void Attributor::loop(const syntax::Loop& node, Scope& scope) {
  Scope& header = declarations_.newScope(scope);
  statements(node.initializers, header);
  if (node.condition != nullptr) {
    require(*node.condition, Primitive::Boolean, header);
    if (!node.isDoWhile) addBindings(*node.condition, true, header);
  }
  statements(node.updates, header);
  statement(*node.body, header);
  if (node.condition != nullptr && hasPatternVariables_ && !isLeftByBreak(node)) {
    addBindings(*node.condition, false, scope);
  }
}

void Attributor::forEach(const syntax::ForEach& node, const Scope& scope) {
  const Type element = elementTypeOf(objectNeeded(*node.iterable, cause::Needed::Iterable, scope));
  Scope& body = declarations_.newScope(scope);
  const Type declared = declare(*node.variable, VariableKind::Local, body, upwardProjection(element)).type;
  checkConversion(*node.variable, element, {declared});
  statement(*node.body, body);
}

void Attributor::jump(const syntax::Jump& node, const Scope& scope) {
  if (node.value == nullptr) return;
  std::vector<Pending>* results =
      node.jump == syntax::JumpKind::Yield ? exits_.switchResults : exits_.lambdaResults;
  if (node.jump == syntax::JumpKind::Throw) {
    objectNeeded(*node.value, cause::Needed::Throwable, scope);
  } else if (results != nullptr) {
    results->push_back(prepare(*node.value, scope));
  } else {
    const bool hasTarget = node.jump == syntax::JumpKind::Return && !exits_.returnType.is(TypeKind::Void);
    assign(*node.value, hasTarget ? exits_.returnType : Type(), scope);
    if (!hasTarget && node.jump == syntax::JumpKind::Return &&
        syntax::skipParentheses(*node.value).is<syntax::Conditional>())
      recorder_.error(*node.value, cause::MisplacedValue{{}, cause::Needed::Nothing});
  }
}

void Attributor::tryStatement(const syntax::Try& node, const Scope& scope) {
  Scope& withResources = declarations_.newScope(scope);
  statements(node.resources, withResources);
  statements(node.body->statements, withResources);
  for (const syntax::Catch* clause : node.catches) {
    Scope& handler = declarations_.newScope(scope);
    declare(*clause->parameter, VariableKind::Local, handler);
    const Node* written = clause->parameter->type;
    if (written != nullptr && written->is<syntax::CompoundType>()) {
      for (const Node* alternative : written->to<syntax::CompoundType>().parts)
        resolveType(*alternative, scope);
    }
    statements(clause->body->statements, handler);
  }
  if (node.finalizer != nullptr) statements(node.finalizer->statements, declarations_.newScope(scope));
}

}  // namespace jternary::semantics
