#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/semantics/attribute/attributor.h"
#include "core/types/capture.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

/// Finding the most specific one compares each pair, so among more than this none is chosen.
constexpr std::size_t kMostApplicableOverloads = 40;

bool isFunctionArgument(const Pending& argument) {
  return argument.form == PendingForm::Lambda || argument.form == PendingForm::MethodReference;
}

/// Whether it holds no function and nothing unknown, so that a refusal is beyond doubt.
bool isPlainArgument(const Pending& argument) {
  if (argument.form == PendingForm::Conditional) return allOf(argument.operands, isPlainArgument);
  if (argument.form == PendingForm::Call)
    return !argument.call->applicability.isUncertain() && allOf(argument.operands, isPlainArgument);
  return argument.form == PendingForm::Standalone && isWhollyKnown(argument.value.type);
}

/// Whether no overload or override in a class that cannot be found could be chosen instead (JLS 15.12.2.5).
bool beatsAnyMissingMethod(const PendingCall& call, std::span<const Pending> arguments,
                           const Candidates& candidates) {
  if (call.phase != InvocationPhase::Strict || !call.variables.empty()) return false;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Type& type = arguments[i].value.type;
    if (arguments[i].form != PendingForm::Standalone || mentionsUnknown(type) ||
        type != call.signature.parameters[i]) {
      return false;
    }
  }
  const MethodSymbol& method = *call.candidate.method;
  const Type& result = call.signature.returnType;
  return method.owner->info == candidates.searchedClass || !result.isReference() ||
         method.name == "getClass" ||
         (result.isClass() && result.classInfo().isFinal && !result.isParameterized());
}

bool mayNeedUncheckedConversion(const Pending& argument, const Type& parameter) {
  return argument.form == PendingForm::Standalone && !argument.value.type.isNull() &&
         parameter.isParameterized() && !isReifiable(parameter) && !hasKnownHierarchy(argument.value.type) &&
         !asSuper(argument.value.type, parameter.classInfo());
}

}  // namespace

const Type& Overload::parameterAt(std::size_t index, InvocationPhase phase) const {
  const std::vector<Type>& parameters = signature.parameters;
  if (phase != InvocationPhase::VariableArity || index + 1 < parameters.size()) return parameters[index];
  return parameters.back().isArray() ? parameters.back().component() : parameters.back();
}

bool Overload::addVariablesTo(Inference& inference) const {
  for (const Type& variable : variables) inference.addVariable(variable.parameter());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    for (const Type& bound : signature.bounds[i]) {
      if (!inference.subtype(variables[i], bound)) return false;
    }
  }
  return true;
}

Overload Attributor::instantiate(const Candidate& candidate, std::span<const Type> explicitArguments) {
  const std::size_t count = candidate.typeParameters().size();
  if (count == explicitArguments.size()) return {candidate, candidate.signature(explicitArguments), {}};
  std::vector<Type> variables;
  variables.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    variables.push_back(Type::variable(declarations_.newInferenceVariable()));
  return {candidate, candidate.signature(variables), variables};
}

std::optional<PendingCall> Attributor::tryOverload(const Overload& overload, std::span<Pending> arguments,
                                                   InvocationPhase phase, std::size_t skipped) {
  const MethodSymbol& method = *overload.candidate.method;
  const bool isSpread = phase == InvocationPhase::VariableArity;
  if (isSpread ? !method.isVariableArity : arguments.size() != method.parameters.size()) return std::nullopt;
  Constraints constraints{Inference(edition_)};
  if (!overload.addVariablesTo(constraints.inference)) return std::nullopt;
  bool isUnchecked = false;
  bool mayBeUnchecked = false;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (i == skipped) continue;
    const Type& parameter = overload.parameterAt(i, phase);
    if (!constrain(arguments[i], {parameter, contextOf(phase)}, constraints)) return std::nullopt;
    isUnchecked = (constraints.inference.takeUnchecked() && !isFunctionArgument(arguments[i])) || isUnchecked;
    mayBeUnchecked = mayBeUnchecked || mayNeedUncheckedConversion(arguments[i], parameter);
  }
  PendingCall call;
  static_cast<Overload&>(call) = overload;
  call.phase = phase;
  call.applicability = std::move(constraints.inference);
  call.isUnchecked = isUnchecked;
  Type& result = call.signature.returnType;
  if (isUnchecked && call.variables.empty()) result = erasure(result);
  if (mayBeUnchecked && !isUnchecked && erasure(result) != result) result = {};
  return call;
}

/// JLS 15.12.2.
Attributor::Choice Attributor::choose(const Candidates& candidates, std::span<const Type> explicitArguments,
                                      std::span<Pending> arguments) {
  std::vector<Overload> overloads;
  if (candidates.list.empty() || candidates.list.size() > kMostOverloads) return {};
  for (const Candidate& candidate : candidates.list) {
    if (candidate.acceptsCount(arguments.size()))
      overloads.push_back(instantiate(candidate, explicitArguments));
  }
  std::vector<std::optional<PendingCall>> calls(overloads.size());
  std::size_t applicableCount = 0;
  const OverloadResolution resolution = resolveOverload(
      overloads.size(),
      [&](std::size_t i, InvocationPhase phase) {
        calls[i] = tryOverload(overloads[i], arguments, phase);
        return calls[i] && ++applicableCount <= kMostApplicableOverloads;
      },
      [&](std::size_t left, std::size_t right, InvocationPhase phase) {
        return isAsSpecific(overloads[left], overloads[right], arguments, phase);
      },
      edition_);

  const std::optional<std::size_t> chosen = resolution.chosen();
  const bool isUncertain =
      anyOf(resolution.applicable, [&](std::size_t i) { return calls[i]->applicability.isUncertain(); });
  if (isUncertain || !candidates.isComplete || applicableCount > kMostApplicableOverloads) {
    for (const std::size_t i : resolution.applicable) {
      if (beatsAnyMissingMethod(*calls[i], arguments, candidates))
        return {std::make_unique<PendingCall>(std::move(*calls[i]))};
    }
    return candidates.isComplete ? chooseAmongPossible(overloads, arguments) : Choice{};
  }
  if (chosen) return {std::make_unique<PendingCall>(std::move(*calls[*chosen]))};
  const bool isBeyondDoubt =
      allOf(arguments, isPlainArgument) &&
      allOf(overloads, [](const Overload& overload) { return overload.variables.empty(); });
  if (!isBeyondDoubt)
    return resolution.applicable.empty() ? Choice{} : chooseAmongPossible(overloads, arguments);
  return {nullptr, resolution.applicable.empty() ? Choice::Failure::NoneApplies : Choice::Failure::Ambiguous};
}

/// With an unknown type in play, any overload that is not ruled out may be the one. The code is taken to
/// compile, so a sole one is the choice.
Attributor::Choice Attributor::chooseAmongPossible(const std::vector<Overload>& overloads,
                                                   std::span<Pending> arguments) {
  std::vector<PendingCall> possible;
  for (const InvocationPhase phase : kInvocationPhases) {
    bool isSettled = false;
    for (const Overload& overload : overloads) {
      std::optional<PendingCall> call = tryOverload(overload, arguments, phase);
      if (!call) continue;
      isSettled = isSettled || !call->applicability.isUncertain();
      const auto earlier = std::find_if(possible.begin(), possible.end(), [&](const PendingCall& other) {
        return other.candidate.method == overload.candidate.method;
      });
      if (earlier == possible.end()) {
        possible.push_back(std::move(*call));
      } else if (phase == InvocationPhase::VariableArity) {
        const Pending& last = arguments.back();
        earlier->hasUnknownArity = last.form != PendingForm::Standalone || !last.value.type.isArray();
      }
    }
    if (isSettled) break;
  }
  if (possible.size() == 1) return {std::make_unique<PendingCall>(std::move(possible.front()))};
  const auto agrees = [&](const PendingCall& call) {
    return call.signature.returnType == possible.front().signature.returnType;
  };
  if (possible.empty() || !allOf(possible, agrees)) return {};
  return {nullptr, Choice::Failure::Unknown, capture(possible.front().signature.returnType)};
}

/// JLS 15.12.2.5 and 18.5.4.
bool Attributor::isAsSpecific(const Overload& left, const Overload& right, std::span<Pending> arguments,
                              InvocationPhase phase) {
  const Overload fixed{
      left.candidate, left.variables.empty() ? left.signature : left.candidate.signature(), {}};
  Inference inference(edition_);
  right.addVariablesTo(inference);
  const std::size_t count =
      std::max({arguments.size(), left.signature.parameters.size(), right.signature.parameters.size()});
  for (std::size_t i = 0; i < count; ++i) {
    const Type& own = fixed.parameterAt(i, phase);
    const Type& other = right.parameterAt(i, phase);
    const std::optional<bool> isBetter =
        i < arguments.size() ? isBetterFunction(arguments[i], own, other, inference) : std::nullopt;
    if (isBetter ? !*isBetter : !inference.subtype(own, other)) return false;
  }
  return true;
}

/// Compares unrelated functional interfaces by their results. Nothing where that rule does not apply.
std::optional<bool> Attributor::isBetterFunction(const Pending& argument, const Type& left, const Type& right,
                                                 Inference& inference) {
  if (argument.form == PendingForm::Conditional) {
    const std::optional<bool> second = isBetterFunction(argument.operands[0], left, right, inference);
    return second == false ? second : isBetterFunction(argument.operands[1], left, right, inference);
  }
  const bool isExactReference = argument.reference != nullptr && argument.reference->isExact;
  if ((!argument.isExplicitLambda && !isExactReference) || !left.isClass() || !right.isClass() ||
      isSubclass(left.classInfo(), right.classInfo()) || isSubclass(right.classInfo(), left.classInfo())) {
    return std::nullopt;
  }
  const std::optional<FunctionType> own = members_.functionType(left);
  const std::optional<FunctionType> other = members_.functionType(right);
  if (!own || !other || own->parameters.size() != other->parameters.size()) return std::nullopt;
  for (std::size_t i = 0; i < own->parameters.size(); ++i) {
    if (!inference.same(own->parameters[i], other->parameters[i])) return false;
  }
  if (other->returnType.is(TypeKind::Void)) return true;
  if (own->returnType.is(TypeKind::Void)) return false;
  if (own->returnType.isPrimitive() == other->returnType.isPrimitive()) {
    return inference.subtype(own->returnType, other->returnType);
  }
  if (isExactReference)
    return resultOfExact(*argument.reference).isPrimitive() == own->returnType.isPrimitive();
  return !argument.operands.empty() && allOf(argument.operands, [&](const Pending& result) {
    return (result.form == PendingForm::Standalone && result.value.type.isPrimitive()) ==
           own->returnType.isPrimitive();
  });
}

}  // namespace jternary::semantics
