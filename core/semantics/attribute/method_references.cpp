#include <utility>

#include "core/base/lists.h"
#include "core/semantics/attribute/attributor.h"
#include "core/types/capture.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

bool canTakeReceiver(const PendingReference& reference, const Candidate& candidate) {
  return reference.isOnType && !candidate.method->isStatic() && !candidate.method->isConstructor();
}

/// JLS 15.12.2.1.
bool hasOverloadOfArity(const PendingReference& reference, std::size_t count) {
  return anyOf(reference.candidates.list, [&](const Candidate& candidate) {
    if (!canTakeReceiver(reference, candidate)) return candidate.acceptsCount(count);
    return count > 0 && candidate.acceptsCount(count - 1);
  });
}

/// JLS 18.2.1, where the function's parameters may still mention inference variables.
bool constrainExact(const PendingReference& reference, const FunctionType& function, Inference& inference) {
  std::span<const Type> given = function.parameters;
  std::vector<Type> parameters{Primitive::Int};
  if (!reference.candidates.list.empty()) {
    const Candidate& candidate = reference.candidates.list.front();
    parameters = candidate.signature(reference.typeArguments).parameters;
    if (canTakeReceiver(reference, candidate)) {
      if (given.empty() || !inference.subtype(given.front(), reference.site)) return false;
      given = given.subspan(1);
    }
  }
  if (given.size() != parameters.size()) return false;
  for (std::size_t i = 0; i < given.size(); ++i) {
    if (!inference.compatible(given[i], parameters[i], true)) return false;
  }
  return function.returnType.is(TypeKind::Void) ||
         inference.compatible(capture(resultOfExact(reference)), function.returnType, true);
}

std::vector<Pending> argumentsOfTypes(std::span<const Type> types) {
  std::vector<Pending> arguments;
  for (const Type& type : types) arguments.emplace_back(capture(type));
  return arguments;
}

}  // namespace

Type resultOfExact(const PendingReference& reference) {
  if (reference.candidates.list.empty()) return reference.site;
  PendingCall call;
  call.candidate = reference.candidates.list.front();
  call.signature = call.candidate.signature(reference.typeArguments);
  adjustResult(call, reference.site);
  return call.signature.returnType;
}

Pending Attributor::prepareReference(const syntax::MethodReference& node, const Scope& scope) {
  const Qualifier target = qualifier(*node.target, scope);
  Pending pending;
  pending.form = PendingForm::MethodReference;
  pending.operandForm = OperandForm::Poly;
  pending.scope = &scope;
  pending.reference = std::make_unique<PendingReference>();
  PendingReference& reference = *pending.reference;
  reference.site = target.typed.type;
  reference.isOnType = target.kind == Qualifier::Kind::Type;
  reference.typeArguments = typeArguments(node.typeArguments, scope);
  const Type& site = reference.site;
  if (node.name != "new") {
    reference.candidates = members_.methods(site, node.name, scope);
  } else if (site.isArray()) {
    reference.isExact = true;
    return pending;
  } else {
    reference.candidates = members_.constructors(site.isRaw() ? declaredType(site.classInfo()) : site,
                                                 site.isRaw(), false, scope);
  }
  const std::vector<Candidate>& list = reference.candidates.list;
  reference.isExact = reference.candidates.isComplete && list.size() == 1 &&
                      !(reference.isOnType && site.isRaw()) && !list.front().method->isVariableArity &&
                      list.front().typeParameters().size() == reference.typeArguments.size();
  return pending;
}

/// JLS 15.13.1: the call that the reference makes with arguments of these types. It may have no method.
Pending Attributor::referencedCall(const Pending& pending, std::span<const Type> parameters) {
  const PendingReference& reference = *pending.reference;
  Pending result;
  result.operands = argumentsOfTypes(parameters);
  Candidates direct = reference.candidates;
  std::erase_if(direct.list,
                [&](const Candidate& candidate) { return canTakeReceiver(reference, candidate); });
  result.call = choose(direct, reference.typeArguments, result.operands).call;
  Type receiver = reference.site;
  const bool mayTakeReceiver = !parameters.empty() && direct.list.size() < reference.candidates.list.size();
  if (mayTakeReceiver && !hasKnownHierarchy(parameters.front())) {
    if (result.call != nullptr || receiver.isRaw()) return {};
  }
  if (mayTakeReceiver && result.call == nullptr) {
    if (receiver.isRaw())
      receiver = asSuper(capture(parameters.front()), receiver.classInfo()).value_or(receiver);
    result.operands = argumentsOfTypes(parameters.subspan(1));
    const std::string_view name = pending.inner().to<syntax::MethodReference>().name;
    result.call =
        choose(members_.methods(receiver, name, *pending.scope), reference.typeArguments, result.operands)
            .call;
    if (result.call != nullptr) result.call->takesReceiver = true;
  }
  if (result.call == nullptr) return {};
  adjustResult(*result.call, receiver);
  if (result.call->isPoly()) {
    result.form = PendingForm::Call;
  } else {
    solve(result, std::nullopt);
    result.value = capture(result.call->signature.returnType);
  }
  return result;
}

bool Attributor::constrainReference(Pending& pending, const Type& target, Constraints& constraints) {
  Inference& inference = constraints.inference;
  const PendingReference& reference = *pending.reference;
  const FunctionType function = members_.functionType(target).value_or(FunctionType{});
  if (reference.isExact) return constrainExact(reference, function, inference);
  // What cannot be found may be exact, and would then bound the parameters too.
  if (!reference.candidates.isComplete || reference.candidates.list.empty())
    return inference.trust({}, target);
  if (!constraints.isFinal) return hasOverloadOfArity(reference, function.parameters.size());
  if (!allOf(function.parameters, [&](const Type& type) { return inference.isProper(type); })) {
    constraints.stuck.push_back({&pending, target});
    return true;
  }
  if (inference.isProper(function.returnType)) return true;
  pending.operands.push_back(referencedCall(pending, function.parameters));
  return constrain(pending.operands.back(), {function.returnType}, constraints);
}

Typed Attributor::completeReference(Pending& pending, const MaybeTarget& target) {
  const std::optional<FunctionType> function = target ? members_.functionType(target->type) : std::nullopt;
  if (!function) return refuseFunction(pending, target);
  NodeInfo& info = recorder_.info(pending.inner());
  info.function = recorder_.keep(*function);
  Pending call = referencedCall(pending, function->parameters);
  if (call.call != nullptr) {
    solve(call,
          function->returnType.is(TypeKind::Void) ? std::nullopt : MaybeTarget(Target{function->returnType}));
    info.invocation = keepInvocation(*call.call);
  }
  return target->type;
}

}  // namespace jternary::semantics
