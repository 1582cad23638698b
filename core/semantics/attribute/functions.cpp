#include <utility>

#include "core/base/lists.h"
#include "core/semantics/attribute/attributor.h"
#include "core/semantics/attribute/function_fit.h"
#include "core/types/capture.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {

Pending Attributor::prepareLambda(const syntax::Lambda& node, const Scope& scope) {
  PendingLambda lambda{&node, &scope, shapeOf(node), std::nullopt, false, {}};
  if (allOf(node.parameters, [](const syntax::Variable* parameter) { return parameter->type != nullptr; })) {
    readLambdaBody(lambda, {});
    lambda.writtenParameters.emplace();
    for (const syntax::Variable* parameter : node.parameters)
      lambda.writtenParameters->push_back(recorder_.info(*parameter).type);
  }
  return {std::move(lambda), OperandForm::Poly};
}

void Attributor::readLambdaBody(PendingLambda& lambda, std::span<const Type> parameters) {
  if (std::exchange(lambda.isBodyRead, true)) return;
  const syntax::Lambda& node = *lambda.node;
  Scope& scope = declarations_.newScope(*lambda.scope);
  for (std::size_t i = 0; i < node.parameters.size(); ++i) {
    declare(*node.parameters[i], VariableKind::Parameter, scope,
            i < parameters.size() ? parameters[i] : Type());
  }
  const Exits outerExits = std::exchange(exits_, {{}, &lambda.results});
  const bool wasInferred = std::exchange(isTargetInferred_, false);
  if (const auto* block = node.body->as<syntax::Block>()) {
    statements(block->statements, scope);
  } else {
    lambda.results.push_back(prepare(*node.body, scope));
  }
  isTargetInferred_ = wasInferred;
  exits_ = outerExits;
}

Typed Attributor::completeLambda(Pending& pending, const MaybeTarget& target) {
  PendingLambda& lambda = *pending.as<PendingLambda>();
  const std::optional<FunctionType> function =
      target ? functionOfLambda(calls_, lambda, target->type) : std::nullopt;
  readLambdaBody(lambda, function ? function->parameters : std::vector<Type>());
  const Type returnType = function ? function->returnType : Type();
  const Node& node = *lambda.node;
  const std::optional<FunctionType> wanted =
      function || !target ? function : members_.functionType(target->type);
  if (wanted) reportMisfit(node, node, misfitOfLambda(lambda, *wanted, recorder_.file().tree()));
  // An error within an operand belongs to the conditional, and says more than that two types differ.
  const bool isOperand = function && syntax::parentOutsideParentheses(node)->is<syntax::Conditional>();
  for (Pending& result : lambda.results) {
    if (returnType.is(TypeKind::Void) ||
        (isOperand && reportMisfit(node, *result.node, misfitOfResult(result, *function)))) {
      complete(result, std::nullopt);
    } else {
      assign(result, {returnType});
    }
  }
  if (!function) return wanted ? Typed() : refuseFunction(pending, target);
  recorder_.info(pending.inner()).function = recorder_.keep(*function);
  return target->type;
}

Pending Attributor::prepareReference(const syntax::MethodReference& node, const Scope& scope) {
  const Qualifier target = receiver(*node.target, node.name, scope);
  const Type& site = target.typed.type;
  PendingReference reference;
  reference.name = node.name;
  reference.scope = &scope;
  reference.site = site;
  reference.isOnType = target.kind == Qualifier::Kind::Type;
  reference.typeArguments = typeArguments(node.typeArguments, scope);
  const bool makesArray = node.name == "new" && site.isArray();
  if (node.name != "new") {
    reference.candidates = members_.methods(site, node.name, scope);
  } else if (!makesArray) {
    reference.candidates = members_.constructors(site.isRaw() ? declaredType(site.classInfo()) : site,
                                                 site.isRaw(), false, scope);
  }
  const std::vector<Candidate>& list = reference.candidates.list;
  reference.isExact =
      makesArray || (reference.candidates.isComplete && list.size() == 1 &&
                     !(reference.isOnType && site.isRaw()) && !list.front().method->isVariableArity &&
                     list.front().typeParameters().size() == reference.typeArguments.size());
  return {std::move(reference), OperandForm::Poly};
}

Typed Attributor::completeReference(Pending& pending, const MaybeTarget& target) {
  const std::optional<FunctionType> function = target ? members_.functionType(target->type) : std::nullopt;
  if (!function) return refuseFunction(pending, target);
  NodeInfo& info = recorder_.info(pending.inner());
  info.function = recorder_.keep(*function);
  const PendingReference& reference = *pending.as<PendingReference>();
  PendingCall call = referencedCall(calls_, reference, function->parameters);
  reportMisfit(pending.inner(), pending.inner(), misfitOfReference(reference, call.chosen.get(), *function));
  if (call.chosen != nullptr) {
    inferTypeArguments(
        calls_, call,
        function->returnType.is(TypeKind::Void) ? std::nullopt : MaybeTarget(Target{function->returnType}));
    info.invocation = keepInvocation(*call.chosen);
  }
  return target->type;
}

bool Attributor::reportMisfit(const Node& function, const Node& at, std::optional<ErrorCause> misfit) {
  if (!misfit || isTargetInferred_) return false;
  if (std::holds_alternative<cause::ConditionalAsStatement>(*misfit)) {
    recorder_.error(*function.to<syntax::Lambda>().body, std::move(*misfit));
  } else {
    recorder_.error(at, std::move(*misfit),
                    syntax::parentOutsideParentheses(function)->as<syntax::Conditional>());
  }
  return true;
}

/// A lambda or method reference that found no function to implement.
Typed Attributor::refuseFunction(const Pending& pending, const MaybeTarget& target) {
  const Node* user = syntax::parentOutsideParentheses(pending.inner());
  const bool needsInterface =
      target && !isTargetInferred_ &&
      (target->type.isPrimitive() || target->type.isArray() ||
       (target->type.isClass() && (!target->type.classInfo().isInterface() ||
                                   (user->is<syntax::Conditional>() && hasKnownHierarchy(target->type)))));
  // Alone, a conditional may be a fragment that was cut from its target.
  const bool lacksTarget = !target && user->is<syntax::Conditional>() && hasPolyExpressions(edition_) &&
                           !syntax::parentOutsideParentheses(*user)->is<syntax::ExpressionStatement>();
  if (needsInterface || lacksTarget) {
    recorder_.error(*pending.node, cause::FunctionWithoutInterface{}, user->as<syntax::Conditional>());
  }
  return {};
}

}  // namespace jternary::semantics
