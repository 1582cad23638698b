#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/semantics/infer/calls.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

/// Finding the most specific one compares each pair, so among more than this none is chosen.
constexpr std::size_t kMostApplicableOverloads = 40;

/// Whether it holds no function and nothing unknown, so that a refusal is beyond doubt.
bool isPlainArgument(const Pending& argument) {
  if (const auto* conditional = argument.as<PendingConditional>())
    return allOf(conditional->operands, isPlainArgument);
  if (const auto* call = argument.as<PendingCall>())
    return !call->chosen->applicability.isUncertain() && allOf(call->arguments, isPlainArgument);
  return argument.isStandalone() && isWhollyKnown(argument.as<Typed>()->type);
}

/// Whether no overload or override in a class that cannot be found could be chosen instead (JLS 15.12.2.5).
bool beatsAnyMissingMethod(const ApplicableOverload& call, std::span<const Pending> arguments,
                           const Candidates& candidates) {
  if (call.phase != InvocationPhase::Strict || !call.variables.empty()) return false;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const auto* value = arguments[i].as<Typed>();
    if (value == nullptr || mentionsUnknown(value->type) || value->type != call.signature.parameters[i])
      return false;
  }
  const MethodSymbol& method = *call.candidate.method;
  const Type& result = call.signature.returnType;
  return method.owner->info == candidates.searchedClass || !result.isReference() ||
         method.name == "getClass" ||
         (result.isClass() && result.classInfo().isFinal && !result.isParameterized());
}

bool mayNeedUncheckedConversion(const Pending& argument, const Type& parameter) {
  const auto* value = argument.as<Typed>();
  return value != nullptr && !value->type.isNull() && parameter.isParameterized() &&
         !isReifiable(parameter) && !hasKnownHierarchy(value->type) &&
         !asSuper(value->type, parameter.classInfo());
}

/// Compares unrelated functional interfaces by their results. Nothing where that rule does not apply.
std::optional<bool> isBetterFunction(const CallContext& context, const Pending& argument, const Type& left,
                                     const Type& right, Inference& inference) {
  if (const auto* conditional = argument.as<PendingConditional>()) {
    const std::optional<bool> second =
        isBetterFunction(context, conditional->operands[0], left, right, inference);
    return second == false ? second
                           : isBetterFunction(context, conditional->operands[1], left, right, inference);
  }
  const auto* lambda = argument.as<PendingLambda>();
  const auto* reference = argument.as<PendingReference>();
  const bool isExplicitLambda = lambda != nullptr && lambda->writtenParameters;
  const bool isExactReference = reference != nullptr && reference->isExact;
  if ((!isExplicitLambda && !isExactReference) || !left.isClass() || !right.isClass() ||
      isSubclass(left.classInfo(), right.classInfo()) || isSubclass(right.classInfo(), left.classInfo())) {
    return std::nullopt;
  }
  const std::optional<FunctionType> own = context.members.functionType(left);
  const std::optional<FunctionType> other = context.members.functionType(right);
  if (!own || !other || own->parameters.size() != other->parameters.size()) return std::nullopt;
  for (std::size_t i = 0; i < own->parameters.size(); ++i) {
    if (!inference.same(own->parameters[i], other->parameters[i])) return false;
  }
  if (other->returnType.is(TypeKind::Void)) return true;
  if (own->returnType.is(TypeKind::Void)) return false;
  if (own->returnType.isPrimitive() == other->returnType.isPrimitive()) {
    return inference.subtype(own->returnType, other->returnType);
  }
  if (isExactReference) return resultOfExact(*reference).isPrimitive() == own->returnType.isPrimitive();
  return !lambda->results.empty() && allOf(lambda->results, [&](const Pending& result) {
    return (result.isStandalone() && result.as<Typed>()->type.isPrimitive()) == own->returnType.isPrimitive();
  });
}

/// JLS 15.12.2.5 and 18.5.4.
bool isAsSpecific(const CallContext& context, const Overload& left, const Overload& right,
                  std::span<Pending> arguments, InvocationPhase phase) {
  const Overload fixed{
      left.candidate, left.variables.empty() ? left.signature : left.candidate.signature(), {}};
  Inference inference(context.edition);
  right.addVariablesTo(inference);
  const std::size_t count =
      std::max({arguments.size(), left.signature.parameters.size(), right.signature.parameters.size()});
  for (std::size_t i = 0; i < count; ++i) {
    const Type& own = fixed.parameterAt(i, phase);
    const Type& other = right.parameterAt(i, phase);
    const std::optional<bool> isBetter =
        i < arguments.size() ? isBetterFunction(context, arguments[i], own, other, inference) : std::nullopt;
    if (isBetter ? !*isBetter : !inference.subtype(own, other)) return false;
  }
  return true;
}

/// With an unknown type in play, any overload that is not ruled out may be the one. The code is taken to
/// compile, so a sole one is the choice.
OverloadChoice chooseAmongPossible(const CallContext& context, const std::vector<Overload>& overloads,
                                   std::span<Pending> arguments) {
  std::vector<ApplicableOverload> possible;
  for (const InvocationPhase phase : kInvocationPhases) {
    bool isSettled = false;
    for (const Overload& overload : overloads) {
      std::optional<ApplicableOverload> call = tryOverload(context, overload, arguments, phase);
      if (!call) continue;
      isSettled = isSettled || !call->applicability.isUncertain();
      const auto earlier =
          std::find_if(possible.begin(), possible.end(), [&](const ApplicableOverload& other) {
            return other.candidate.method == overload.candidate.method;
          });
      if (earlier == possible.end()) {
        possible.push_back(std::move(*call));
      } else if (phase == InvocationPhase::VariableArity) {
        const auto* last = arguments.back().as<Typed>();
        earlier->hasUnknownArity = last == nullptr || !last->type.isArray();
      }
    }
    if (isSettled) break;
  }
  if (possible.size() == 1) return {std::make_unique<ApplicableOverload>(std::move(possible.front()))};
  const auto agrees = [&](const ApplicableOverload& call) {
    return call.signature.returnType == possible.front().signature.returnType;
  };
  if (possible.empty() || !allOf(possible, agrees)) return {};
  return {nullptr, OverloadChoice::Failure::Unknown, capture(possible.front().signature.returnType)};
}

}  // namespace

const Type& Overload::parameterAt(std::size_t index, InvocationPhase phase) const {
  const std::vector<Type>& parameters = signature.parameters;
  if (phase != InvocationPhase::VariableArity || index + 1 < parameters.size()) return parameters[index];
  return parameters.back().isArray() ? parameters.back().component() : parameters.back();
}

bool Overload::addVariablesTo(Inference& inference) const {
  for (const Type& variable : variables) inference.addVariable(variable.parameter());
  for (const Type& variable : hiddenVariables) inference.doubt(variable);
  for (std::size_t i = 0; i < variables.size(); ++i) {
    for (const Type& bound : signature.bounds[i]) {
      if (!inference.subtype(variables[i], bound)) return false;
    }
  }
  return true;
}

void adjustResult(Overload& overload, const Type& receiver) {
  const MethodSymbol& method = *overload.candidate.method;
  if (method.owner->info != &objectType().classInfo()) return;
  if (method.name == "getClass") {
    overload.signature.returnType =
        libraryType("java.lang.Class", {Type::wildcard(WildcardKind::Extends, erasure(receiver))});
  } else if (method.name == "clone" && skipTypeVariables(receiver).isArray()) {
    overload.signature.returnType = skipTypeVariables(receiver);
  }
}

Overload instantiate(const CallContext& context, const Candidate& candidate,
                     std::span<const Type> explicitArguments) {
  const std::size_t count = candidate.typeParameters().size();
  if (count == explicitArguments.size()) return {candidate, candidate.signature(explicitArguments), {}};
  std::vector<Type> variables;
  variables.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    variables.push_back(Type::variable(context.declarations.newInferenceVariable()));
  return {candidate, candidate.signature(variables), variables, hiddenVariables(candidate, variables)};
}

std::optional<ApplicableOverload> tryOverload(const CallContext& context, const Overload& overload,
                                              std::span<Pending> arguments, InvocationPhase phase,
                                              std::size_t skipped) {
  const MethodSymbol& method = *overload.candidate.method;
  const bool isSpread = phase == InvocationPhase::VariableArity;
  if (isSpread ? !method.isVariableArity : arguments.size() != method.parameters.size()) return std::nullopt;
  Constraints constraints{Inference(context.edition)};
  if (!overload.addVariablesTo(constraints.inference)) return std::nullopt;
  bool isUnchecked = false;
  bool mayBeUnchecked = false;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (i == skipped) continue;
    const Type& parameter = overload.parameterAt(i, phase);
    if (!constrain(context, arguments[i], {parameter, contextOf(phase)}, constraints)) return std::nullopt;
    isUnchecked = (constraints.inference.takeUnchecked() && !arguments[i].isFunction()) || isUnchecked;
    mayBeUnchecked = mayBeUnchecked || mayNeedUncheckedConversion(arguments[i], parameter);
  }
  ApplicableOverload call;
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
OverloadChoice chooseOverload(const CallContext& context, const Candidates& candidates,
                              std::span<const Type> explicitArguments, std::span<Pending> arguments) {
  std::vector<Overload> overloads;
  if (candidates.list.empty() || candidates.list.size() > kMostOverloads) return {};
  for (const Candidate& candidate : candidates.list) {
    if (candidate.acceptsCount(arguments.size()))
      overloads.push_back(instantiate(context, candidate, explicitArguments));
  }
  std::vector<std::optional<ApplicableOverload>> calls(overloads.size());
  std::size_t applicableCount = 0;
  const OverloadResolution resolution = resolveOverload(
      overloads.size(),
      [&](std::size_t i, InvocationPhase phase) {
        calls[i] = tryOverload(context, overloads[i], arguments, phase);
        return calls[i] && ++applicableCount <= kMostApplicableOverloads;
      },
      [&](std::size_t left, std::size_t right, InvocationPhase phase) {
        return isAsSpecific(context, overloads[left], overloads[right], arguments, phase);
      },
      context.edition);

  const std::optional<std::size_t> chosen = resolution.chosen();
  const bool isUncertain =
      anyOf(resolution.applicable, [&](std::size_t i) { return calls[i]->applicability.isUncertain(); });
  if (isUncertain || !candidates.isComplete || applicableCount > kMostApplicableOverloads) {
    for (const std::size_t i : resolution.applicable) {
      if (beatsAnyMissingMethod(*calls[i], arguments, candidates))
        return {std::make_unique<ApplicableOverload>(std::move(*calls[i]))};
    }
    return candidates.isComplete ? chooseAmongPossible(context, overloads, arguments) : OverloadChoice{};
  }
  if (chosen) return {std::make_unique<ApplicableOverload>(std::move(*calls[*chosen]))};
  const bool isBeyondDoubt =
      allOf(arguments, isPlainArgument) &&
      allOf(overloads, [](const Overload& overload) { return overload.variables.empty(); });
  if (!isBeyondDoubt)
    return resolution.applicable.empty() ? OverloadChoice{}
                                         : chooseAmongPossible(context, overloads, arguments);
  return {nullptr, resolution.applicable.empty() ? OverloadChoice::Failure::NoneApplies
                                                 : OverloadChoice::Failure::Ambiguous};
}

}  // namespace jternary::semantics
