#include <utility>

#include "core/base/lists.h"
#include "core/semantics/infer/calls.h"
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
  for (const Type& type : types) arguments.push_back({Typed(capture(type))});
  return arguments;
}

}  // namespace

Type resultOfExact(const PendingReference& reference) {
  if (reference.candidates.list.empty()) return reference.site;
  const Candidate& candidate = reference.candidates.list.front();
  Overload overload{candidate, candidate.signature(reference.typeArguments), {}};
  adjustResult(overload, reference.site);
  return overload.signature.returnType;
}

PendingCall referencedCall(const CallContext& context, const PendingReference& reference,
                           std::span<const Type> parameters) {
  PendingCall call{argumentsOfTypes(parameters)};
  Candidates direct = reference.candidates;
  std::erase_if(direct.list,
                [&](const Candidate& candidate) { return canTakeReceiver(reference, candidate); });
  call.chosen = chooseOverload(context, direct, reference.typeArguments, call.arguments).chosen;

  Type receiver = reference.site;
  const bool mayTakeReceiver = !parameters.empty() && direct.list.size() < reference.candidates.list.size();
  if (mayTakeReceiver && !hasKnownHierarchy(parameters.front())) {
    if (call.chosen != nullptr || receiver.isRaw()) return {};
  }
  if (mayTakeReceiver && call.chosen == nullptr) {
    if (receiver.isRaw())
      receiver = asSuper(capture(parameters.front()), receiver.classInfo()).value_or(receiver);
    call.arguments = argumentsOfTypes(parameters.subspan(1));
    const Candidates onReceiver = context.members.methods(receiver, reference.name, *reference.scope);
    call.chosen = chooseOverload(context, onReceiver, reference.typeArguments, call.arguments).chosen;
    if (call.chosen != nullptr) call.chosen->takesReceiver = true;
  }
  if (call.chosen == nullptr) return {};
  adjustResult(*call.chosen, receiver);
  if (!call.chosen->isPoly()) inferTypeArguments(context, call, std::nullopt);
  return call;
}

bool constrainReference(const CallContext& context, Pending& pending, const Type& target,
                        Constraints& constraints) {
  Inference& inference = constraints.inference;
  PendingReference& reference = *pending.as<PendingReference>();
  const FunctionType function = context.members.functionType(target).value_or(FunctionType{});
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
  PendingCall call = referencedCall(context, reference, function.parameters);
  Pending& result = reference.referencedCalls.emplace_back();
  if (call.chosen != nullptr && call.chosen->isPoly()) {
    result.form = std::move(call);
  } else if (call.chosen != nullptr) {
    result.form = Typed(capture(call.chosen->signature.returnType));
  }
  return constrain(context, result, {function.returnType}, constraints);
}

}  // namespace jternary::semantics
