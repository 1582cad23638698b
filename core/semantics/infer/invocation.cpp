#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/semantics/attribute/attributor.h"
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

}  // namespace

bool Attributor::constrain(Pending& pending, const Target& target, Constraints& constraints) {
  Inference& inference = constraints.inference;
  switch (pending.form) {
    case PendingForm::Standalone: {
      const Typed& value = pending.value;
      const bool mayNarrow =
          target.context == ConversionContext::Assignment && inference.isProper(target.type);
      if (mayNarrow && value.mayBeConstant) return inference.trust(value.type, target.type);
      if (mayNarrow && value.constant && isConvertible(value, target.type, target.context)) return true;
      const bool isInferredFrom =
          target.context != ConversionContext::Assignment && !inference.isProper(target.type);
      return inference.compatible(isInferredFrom ? withoutCapture(value.type) : value.type, target.type,
                                  target.context != ConversionContext::StrictInvocation);
    }
    case PendingForm::Conditional:
    case PendingForm::Switch:
      for (Pending& operand : pending.operands) {
        if (!constrain(operand, target, constraints)) return false;
      }
      return true;
    case PendingForm::Call: return constrainCall(pending, target, constraints);
    case PendingForm::Lambda:
    case PendingForm::MethodReference: break;
  }
  if (target.type.isUnknown()) return inference.trust({}, {});
  if (inference.isVariable(target.type)) {
    if (constraints.isFinal) constraints.stuck.push_back({&pending, target.type});
    return true;
  }
  if (!members_.functionType(target.type)) {
    const bool mayBeFunctional =
        target.type.isClass() && target.type.classInfo().isInterface() && !hasKnownHierarchy(target.type);
    return mayBeFunctional && inference.trust({}, target.type);
  }
  return pending.form == PendingForm::Lambda ? constrainLambda(pending, target.type, constraints)
                                             : constrainReference(pending, target.type, constraints);
}

bool Attributor::constrainCall(Pending& pending, const Target& target, Constraints& constraints) {
  Inference& inference = constraints.inference;
  const PendingCall& call = *pending.call;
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
  } else if (!constrainArguments(pending, constraints)) {
    return false;
  }
  return inference.returns(call.signature.returnType, target.type);
}

bool Attributor::constrainArguments(Pending& pending, Constraints& constraints) {
  PendingCall& call = *pending.call;
  constraints.calls.push_back(&call);
  bool holds = call.addVariablesTo(constraints.inference);
  for (std::size_t i = 0; holds && i < pending.operands.size(); ++i) {
    const Type& parameter = call.parameterAt(i, call.phase);
    if (call.hasUnknownArity && i + 1 == pending.operands.size()) {
      constraints.inference.doubt(parameter);
    } else if (!constraints.inference.isProper(parameter)) {
      holds = constrain(pending.operands[i], {parameter, ConversionContext::LooseInvocation}, constraints);
    }
  }
  return holds;
}

void Attributor::solve(Pending& pending, const MaybeTarget& target) {
  const PendingCall& call = *pending.call;
  if (call.isSolved || call.variables.empty()) return;
  Constraints constraints{Inference(edition_), true};
  Inference& inference = constraints.inference;
  if (!constrainArguments(pending, constraints)) inference.abandon();
  if (!hasPolyExpressions(edition_)) inference.resolveThoseWithArguments();
  if (target && !inference.isProper(inference.instantiate(call.signature.returnType))) {
    // If the target cannot be met, the call gets the type it has alone, which the context then refuses.
    Inference withTarget = inference;
    if (withTarget.returns(call.signature.returnType, target->type)) {
      inference = std::move(withTarget);
    } else if (!constraints.stuck.empty() || inference.isUncertain()) {
      inference.abandon();
    }
  }
  releaseStuck(constraints);
  inference.resolveAll();
  for (PendingCall* solved : constraints.calls) {
    for (Type& parameter : solved->signature.parameters) parameter = inference.instantiate(parameter);
    const Type result = inference.instantiate(solved->signature.returnType);
    solved->signature.returnType = solved->isUnchecked ? erasure(result) : result;
    solved->isSolved = true;
  }
}

/// The types that must be resolved before a lambda or method reference can be read (JLS 18.5.2.2).
std::vector<Type> Attributor::inputsOf(const Constraints::Stuck& stuck, const Inference& inference) {
  if (inference.isVariable(stuck.target)) return {stuck.target};
  return members_.functionType(stuck.target).value_or(FunctionType{}).parameters;
}

void Attributor::releaseStuck(Constraints& constraints) {
  Inference& inference = constraints.inference;
  std::vector<Constraints::Stuck>& stuck = constraints.stuck;
  while (!stuck.empty()) {
    const auto waitsForAnother = [&](const Constraints::Stuck& item) {
      const std::vector<Type> inputs = inputsOf(item, inference);
      return anyOf(stuck, [&](const Constraints::Stuck& other) {
        const Type output = members_.functionType(other.target).value_or(FunctionType{}).returnType;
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
    for (const Type& input : inputsOf(item, inference)) inference.resolve(input);
    if (!constrain(*item.argument, {inference.instantiate(item.target)}, constraints)) inference.abandon();
  }
}

}  // namespace jternary::semantics
