#include "core/conversions/overloads.h"

#include "core/base/lists.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"

namespace jternary {

std::optional<std::size_t> OverloadResolution::chosen() const {
  return maximallySpecific.size() == 1 ? std::optional(maximallySpecific.front()) : std::nullopt;
}

OverloadResolution resolveOverload(std::size_t candidateCount, const IsApplicable& isApplicable,
                                   const IsAsSpecific& isAsSpecific, Edition edition) {
  OverloadResolution resolution;
  for (const InvocationPhase phase : kInvocationPhases) {
    resolution.phase = phase;
    for (std::size_t candidate = 0; candidate < candidateCount; ++candidate) {
      if (isApplicable(candidate, phase)) resolution.applicable.push_back(candidate);
    }
    // The later phases came with boxing and variable arity, in Java 5.
    if (!resolution.applicable.empty() || !hasBoxing(edition)) break;
  }
  for (const std::size_t candidate : resolution.applicable) {
    const auto beatsIt = [&](std::size_t other) {
      return other != candidate && isAsSpecific(other, candidate, resolution.phase) &&
             !isAsSpecific(candidate, other, resolution.phase);
    };
    if (!anyOf(resolution.applicable, beatsIt)) resolution.maximallySpecific.push_back(candidate);
  }
  return resolution;
}

const Type& Parameter::targetIn(InvocationPhase phase) const {
  return isVariableArity && phase == InvocationPhase::VariableArity && type.isArray() ? type.component()
                                                                                      : type;
}

std::string Parameter::name() const {
  return isVariableArity ? typeName(targetIn(InvocationPhase::VariableArity)) + "..." : typeName(type);
}

OverloadResolution resolveOverload(std::span<const Parameter> overloads,
                                   std::span<const TypedExpression> arguments, Edition edition) {
  const auto isApplicable = [&](std::size_t candidate, InvocationPhase phase) {
    const Parameter& parameter = overloads[candidate];
    if (phase == InvocationPhase::VariableArity && !parameter.isVariableArity) return false;
    return allOf(arguments, [&](const TypedExpression& argument) {
      return isConvertible(argument, parameter.targetIn(phase), contextOf(phase), edition);
    });
  };
  const auto isAsSpecific = [&](std::size_t left, std::size_t right, InvocationPhase phase) {
    return isSubtype(overloads[left].targetIn(phase), overloads[right].targetIn(phase));
  };
  return resolveOverload(overloads.size(), isApplicable, isAsSpecific, edition);
}

}  // namespace jternary
