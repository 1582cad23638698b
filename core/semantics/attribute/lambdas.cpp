#include <utility>

#include "core/base/lists.h"
#include "core/semantics/attribute/attributor.h"
#include "core/types/capture.h"
#include "core/types/substitution.h"

namespace jternary::semantics {

Pending Attributor::prepareLambda(const syntax::Lambda& node, const Scope& scope) {
  Pending pending;
  pending.node = &node;
  pending.form = PendingForm::Lambda;
  pending.operandForm = OperandForm::Poly;
  pending.scope = &scope;
  pending.shape = shapeOf(node);
  pending.isExplicitLambda =
      allOf(node.parameters, [](const syntax::Variable* parameter) { return parameter->type != nullptr; });
  if (pending.isExplicitLambda) prepareLambdaBody(pending, {});
  return pending;
}

void Attributor::prepareLambdaBody(Pending& pending, std::span<const Type> parameters) {
  if (std::exchange(pending.hasResults, true)) return;
  const auto& node = pending.inner().to<syntax::Lambda>();
  Scope& scope = declarations_.newScope(*pending.scope);
  for (std::size_t i = 0; i < node.parameters.size(); ++i) {
    declare(*node.parameters[i], VariableKind::Parameter, scope,
            i < parameters.size() ? parameters[i] : Type());
  }
  const Exits outerExits = std::exchange(exits_, {{}, &pending.operands});
  const bool wasInferred = std::exchange(isTargetInferred_, false);
  if (const auto* block = node.body->as<syntax::Block>()) {
    statements(block->statements, scope);
  } else {
    pending.operands.push_back(prepare(*node.body, scope));
  }
  isTargetInferred_ = wasInferred;
  exits_ = outerExits;
}

/// JLS 15.27.3 and 18.5.3: written parameter types take the place of the target's wildcards.
std::optional<FunctionType> Attributor::functionOfLambda(const Pending& pending, const Type& target) {
  const syntax::List<syntax::Variable> parameters = pending.inner().to<syntax::Lambda>().parameters;
  std::optional<FunctionType> function = members_.functionType(target);
  if (!function || function->parameters.size() != parameters.size()) return std::nullopt;
  if (!pending.isExplicitLambda || !hasWildcardArgument(target)) return function;
  const Type declared = declaredType(target.classInfo());
  const std::vector<Type> generic = members_.functionType(declared).value_or(*function).parameters;
  std::vector<Type> arguments(target.arguments().begin(), target.arguments().end());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const Type& written = recorder_.info(*parameters[i]).type;
    for (std::size_t k = 0; k < arguments.size(); ++k) {
      if (generic[i] == declared.arguments()[k] && arguments[k].isWildcard() && !written.isPrimitive())
        arguments[k] = written;
    }
  }
  return members_.functionType(target.withParts(std::move(arguments)));
}

/// JLS 15.12.2.1 and 18.2.1.
bool Attributor::constrainLambda(Pending& pending, const Type& target, Constraints& constraints) {
  Inference& inference = constraints.inference;
  const std::optional<FunctionType> function = functionOfLambda(pending, target);
  if (!function) return false;
  const bool isVoid = function->returnType.is(TypeKind::Void);
  if (!(isVoid ? pending.shape.fitsVoid : pending.shape.fitsValue)) return false;
  if (pending.isExplicitLambda) {
    const syntax::List<syntax::Variable> parameters = pending.inner().to<syntax::Lambda>().parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      if (!inference.same(recorder_.info(*parameters[i]).type, function->parameters[i])) return false;
    }
    if (!parameters.empty() && hasWildcardArgument(target) &&
        !inference.subtype(function->interfaceType, target))
      return false;
  } else if (!constraints.isFinal) {
    return true;
  } else if (allOf(function->parameters, [&](const Type& type) { return inference.isProper(type); })) {
    prepareLambdaBody(pending, function->parameters);
  } else {
    constraints.stuck.push_back({&pending, target});
    return true;
  }
  if (isVoid || (constraints.isFinal && inference.isProper(function->returnType))) return true;
  for (Pending& result : pending.operands) {
    if (!constrain(result, {function->returnType}, constraints)) return false;
  }
  return true;
}

Typed Attributor::completeLambda(Pending& pending, const MaybeTarget& target) {
  const std::optional<FunctionType> function =
      target ? functionOfLambda(pending, target->type) : std::nullopt;
  prepareLambdaBody(pending, function ? function->parameters : std::vector<Type>());
  const Type result = function ? function->returnType : Type();
  for (Pending& operand : pending.operands) {
    if (result.is(TypeKind::Void)) {
      complete(operand, std::nullopt);
    } else {
      assign(operand, {result});
    }
  }
  if (!function) return refuseFunction(pending, target);
  recorder_.info(pending.inner()).function = recorder_.keep(*function);
  return target->type;
}

/// A lambda or method reference that found no function to implement.
Typed Attributor::refuseFunction(const Pending& pending, const MaybeTarget& target) {
  const Node* user = syntax::parentOutsideParentheses(pending.inner());
  const bool needsInterface =
      target && !isTargetInferred_ &&
      (target->type.isPrimitive() || (target->type.isClass() && !target->type.classInfo().isInterface()));
  // Alone, a conditional may be a fragment that was cut from its target.
  const bool lacksTarget = !target && user->is<syntax::Conditional>() && hasPolyExpressions(edition_) &&
                           !syntax::parentOutsideParentheses(*user)->is<syntax::ExpressionStatement>();
  if (needsInterface || lacksTarget) {
    recorder_.error(*pending.node, "a lambda or method reference needs a functional interface as its target",
                    user->as<syntax::Conditional>());
  }
  return {};
}

}  // namespace jternary::semantics
