#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/semantics/infer/calls.h"
#include "core/types/capture.h"
#include "core/types/recursion_guard.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

/// Resolution is cubic in the variables, so further nested calls are inferred on their own.
constexpr std::size_t kMostInferenceVariables = 48;

/// javac infers from the bound of an argument whose type is a captured variable.
Type withoutCapture(const Type& type) {
  const RecursionGuard guard;
  if (guard.isTooDeep()) return {};
  return type.is(TypeKind::Captured) ? withoutCapture(upperBound(type)) : type;
}

bool constrainStandalone(const Typed& value, const Target& target, Inference& inference) {
  const bool mayNarrow = target.context == ConversionContext::Assignment && inference.isProper(target.type);
  if (mayNarrow && value.mayBeConstant) return inference.trust(value.type, target.type);
  if (mayNarrow && value.constant && isConvertible(value, target.type, target.context)) return true;
  const bool isInferredFrom =
      target.context != ConversionContext::Assignment && !inference.isProper(target.type);
  return inference.compatible(isInferredFrom ? withoutCapture(value.type) : value.type, target.type,
                              target.context != ConversionContext::StrictInvocation);
}

bool constrainEach(const CallContext& context, std::vector<Pending>& results, const Target& target,
                   Constraints& constraints) {
  return std::all_of(results.begin(), results.end(),
                     [&](Pending& result) { return constrain(context, result, target, constraints); });
}

bool constrainFunction(const CallContext& context, Pending& pending, const Target& target,
                       Constraints& constraints) {
  Inference& inference = constraints.inference;
  if (target.type.isUnknown()) return inference.trust({}, {});
  if (inference.isVariable(target.type)) {
    if (constraints.isFinal) constraints.stuck.push_back({&pending, target.type});
    return true;
  }
  if (!context.members.functionType(target.type)) {
    const bool mayBeFunctional =
        target.type.isClass() && target.type.classInfo().isInterface() && !hasKnownHierarchy(target.type);
    return mayBeFunctional && inference.trust({}, target.type);
  }
  return pending.as<PendingLambda>() != nullptr
             ? constrainLambda(context, pending, target.type, constraints)
             : constrainReference(context, pending, target.type, constraints);
}

bool constrainArguments(const CallContext& context, PendingCall& pending, Constraints& constraints) {
  ApplicableOverload& call = *pending.chosen;
  constraints.calls.push_back(&call);
  bool holds = call.addVariablesTo(constraints.inference);
  for (std::size_t i = 0; holds && i < pending.arguments.size(); ++i) {
    const Type& parameter = call.parameterAt(i, call.phase);
    if (call.hasUnknownArity && i + 1 == pending.arguments.size()) {
      constraints.inference.doubt(parameter);
    } else if (!constraints.inference.isProper(parameter)) {
      holds = constrain(context, pending.arguments[i], {parameter, ConversionContext::LooseInvocation},
                        constraints);
    }
  }
  return holds;
}

bool constrainCall(const CallContext& context, PendingCall& pending, const Target& target,
                   Constraints& constraints) {
  Inference& inference = constraints.inference;
  const ApplicableOverload& call = *pending.chosen;
  if (target.type.isPrimitive() && target.context == ConversionContext::StrictInvocation) return false;
  if (inference.isProper(target.type)) {
    // It cannot affect the enclosing call, and is solved against this target later.
    if (constraints.isFinal) return true;
    Inference own = call.applicability;
    return own.returns(call.signature.returnType, target.type) &&
           (!own.isUncertain() || inference.trust({}, {}));
  }
  if (inference.size() + call.applicability.size() > kMostInferenceVariables)
    return inference.trust({}, target.type);
  if (!constraints.isFinal) {
    inference.absorb(call.applicability);
  } else if (!constrainArguments(context, pending, constraints)) {
    return false;
  }
  return inference.returns(call.signature.returnType, target.type);
}

/// The types that must be resolved before a lambda or method reference can be read (JLS 18.5.2.2).
std::vector<Type> inputsOf(const CallContext& context, const Constraints::Stuck& stuck,
                           const Inference& inference) {
  if (inference.isVariable(stuck.target)) return {stuck.target};
  return context.members.functionType(stuck.target).value_or(FunctionType{}).parameters;
}

void releaseStuck(const CallContext& context, Constraints& constraints) {
  Inference& inference = constraints.inference;
  std::vector<Constraints::Stuck>& stuck = constraints.stuck;
  while (!stuck.empty()) {
    const auto waitsForAnother = [&](const Constraints::Stuck& item) {
      const std::vector<Type> inputs = inputsOf(context, item, inference);
      return anyOf(stuck, [&](const Constraints::Stuck& other) {
        const Type output = context.members.functionType(other.target).value_or(FunctionType{}).returnType;
        return &other != &item &&
               anyOf(inputs, [&](const Type& input) { return inference.dependsOn(input, output); });
      });
    };
    auto next = stuck.size() > kMostComparedArguments
                    ? stuck.end()
                    : std::find_if_not(stuck.begin(), stuck.end(), waitsForAnother);
    if (next == stuck.end()) next = stuck.begin();
    const Constraints::Stuck item = *next;
    stuck.erase(next);
    for (const Type& input : inputsOf(context, item, inference)) inference.resolve(input);
    if (!constrain(context, *item.argument, {inference.instantiate(item.target)}, constraints))
      inference.abandon();
  }
}

}  // namespace

bool constrain(const CallContext& context, Pending& pending, const Target& target, Constraints& constraints) {
  if (const auto* value = pending.as<Typed>())
    return constrainStandalone(*value, target, constraints.inference);
  if (auto* conditional = pending.as<PendingConditional>())
    return constrainEach(context, conditional->operands, target, constraints);
  if (auto* choice = pending.as<PendingSwitch>())
    return constrainEach(context, choice->results, target, constraints);
  if (auto* call = pending.as<PendingCall>()) return constrainCall(context, *call, target, constraints);
  return constrainFunction(context, pending, target, constraints);
}

void inferTypeArguments(const CallContext& context, PendingCall& call, const MaybeTarget& target) {
  if (call.chosen->isSolved || call.chosen->variables.empty()) return;
  const Type& returnType = call.chosen->signature.returnType;
  Constraints constraints{Inference(context.edition), true};
  Inference& inference = constraints.inference;
  if (!constrainArguments(context, call, constraints)) inference.abandon();
  if (!hasPolyExpressions(context.edition)) inference.resolveThoseWithArguments();
  if (target && !inference.isProper(inference.instantiate(returnType))) {
    // If the target cannot be met, the call gets the type it has alone, which the context then refuses.
    Inference withTarget = inference;
    if (withTarget.returns(returnType, target->type)) {
      inference = std::move(withTarget);
    } else if (!constraints.stuck.empty() || inference.isUncertain()) {
      inference.abandon();
    }
  }
  releaseStuck(context, constraints);
  inference.resolveAll();
  for (ApplicableOverload* solved : constraints.calls) {
    for (Type& parameter : solved->signature.parameters) parameter = inference.instantiate(parameter);
    const Type result = inference.instantiate(solved->signature.returnType);
    solved->signature.returnType = solved->isUnchecked ? erasure(result) : result;
    solved->isSolved = true;
  }
}

}  // namespace jternary::semantics
