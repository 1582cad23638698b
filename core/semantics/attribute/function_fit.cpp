#include "core/semantics/attribute/function_fit.h"

#include "core/base/lists.h"
#include "core/semantics/attribute/misuse.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

using Misfit = cause::FunctionMisfit::Kind;

cause::FunctionMisfit misfit(Misfit kind, const FunctionType& function, const Type& result = {}) {
  return {kind, function.interfaceType, function.parameters, function.returnType, result};
}

/// Whether a loop ends may depend on a constant, and whether a switch does on its selector's type.
bool hasPlainFlow(const syntax::Node& body) {
  bool isPlain = true;
  syntax::walk(body, [&](const syntax::Node& node) {
    isPlain = isPlain && !node.is<syntax::Loop>() && !node.is<syntax::SwitchStatement>();
    return isPlain && !node.isExpression();
  });
  return isPlain;
}

std::optional<ErrorCause> misfitOfValue(const Typed& value, const FunctionType& function) {
  if (function.returnType.is(TypeKind::Void) || value.mayBeConstant) return std::nullopt;
  if (value.type.is(TypeKind::Void)) return misfit(Misfit::ReturnsNothing, function);
  const auto conversions = convert(value, function.returnType, ConversionContext::Assignment);
  if (conversions || conversions.error() == Refusal::Unknown) return std::nullopt;
  return misfit(Misfit::Result, function, value.type);
}

bool mayBeReceiver(const Type& parameter, const Type& site) {
  return !site.isClass() || !parameter.isClass() || isSubclass(parameter.classInfo(), site.classInfo()) ||
         site == objectType();
}

bool holdsFunction(const Pending& argument) {
  const auto* conditional = argument.as<PendingConditional>();
  return conditional != nullptr ? anyOf(conditional->operands, holdsFunction) : argument.isFunction();
}

bool joinsConditionalAndFunction(const Pending& argument) {
  const auto* lambda = argument.as<PendingLambda>();
  if (lambda != nullptr) return syntax::skipParentheses(*lambda->node->body).is<syntax::Conditional>();
  return argument.as<PendingConditional>() != nullptr && holdsFunction(argument);
}

}  // namespace

std::optional<ErrorCause> misfitOfLambda(const PendingLambda& lambda, const FunctionType& function,
                                         const syntax::Tree& tree) {
  const syntax::Lambda& node = *lambda.node;
  if (node.parameters.size() != function.parameters.size()) return misfit(Misfit::Parameters, function);
  for (std::size_t i = 0; lambda.writtenParameters && i < node.parameters.size(); ++i) {
    const Type& written = (*lambda.writtenParameters)[i];
    const Type& wanted = function.parameters[i];
    if (!mentionsUnknown(written) && !mentionsUnknown(wanted) && erasure(written) != erasure(wanted))
      return misfit(Misfit::Parameters, function);
  }
  if (!function.returnType.is(TypeKind::Void)) {
    if (lambda.shape.fitsValue || !hasPlainFlow(*node.body)) return std::nullopt;
    return misfit(Misfit::ReturnsNothing, function);
  }
  if (lambda.shape.fitsVoid) return std::nullopt;
  const auto* conditional = syntax::skipParentheses(*node.body).as<syntax::Conditional>();
  if (conditional == nullptr) return misfit(Misfit::ReturnsValue, function);
  return cause::ConditionalAsStatement{textOf(*conditional, tree), function.interfaceType};
}

std::optional<ErrorCause> misfitOfResult(const Pending& result, const FunctionType& function) {
  const auto* value = result.as<Typed>();
  if (value == nullptr || result.inner().is<syntax::Conditional>()) return std::nullopt;
  return misfitOfValue(*value, function);
}

std::optional<ErrorCause> misfitOfReference(const PendingReference& reference,
                                            const ApplicableOverload* chosen, const FunctionType& function) {
  const auto isKnown = [](const Candidate& candidate) {
    return allOf(candidate.signature().parameters, isWhollyKnown);
  };
  const auto isGeneric = [](const Candidate& candidate) { return !candidate.typeParameters().empty(); };
  const Candidates& candidates = reference.candidates;
  if (!candidates.isComplete || candidates.list.empty() || !isWhollyKnown(reference.site) ||
      !allOf(function.parameters, isWhollyKnown) || !allOf(candidates.list, isKnown)) {
    return std::nullopt;
  }
  if (chosen == nullptr && anyOf(candidates.list, isGeneric)) return std::nullopt;
  if (chosen == nullptr ||
      (chosen->takesReceiver && !mayBeReceiver(function.parameters.front(), reference.site)))
    return misfit(Misfit::NoMethod, function);
  if (chosen->variables.empty()) return misfitOfValue(capture(chosen->signature.returnType), function);
  // No type arguments can turn one class into another.
  const Type declared = chosen->candidate.signature().returnType;
  return declared.isClass() && function.returnType.isClass() ? misfitOfValue(erasure(declared), function)
                                                             : std::nullopt;
}

Type intendedParameter(Members& members, const Candidates& candidates, std::span<const Pending> arguments,
                       std::size_t index) {
  if (!candidates.isComplete || !joinsConditionalAndFunction(arguments[index])) return {};
  Type intended;
  std::vector<Type> functional;
  for (const Candidate& candidate : candidates.list) {
    if (!candidate.acceptsCount(arguments.size())) continue;
    const std::vector<Type> parameters =
        candidate.signature(std::vector<Type>(candidate.typeParameters().size())).parameters;
    if (candidate.method->isVariableArity && index + 1 >= parameters.size()) return {};
    const Type& parameter = parameters[index];
    if (!hasKnownHierarchy(parameter)) return {};
    if (members.functionType(parameter)) addIfAbsent(functional, parameter);
    intended = objectType();
  }
  if (functional.size() > 1) return {};
  return functional.empty() ? intended : functional.front();
}

}  // namespace jternary::semantics
