#include "core/base/lists.h"
#include "core/semantics/infer/calls.h"
#include "core/types/capture.h"
#include "core/types/substitution.h"

namespace jternary::semantics {

/// JLS 15.27.3 and 18.5.3: written parameter types take the place of the target's wildcards.
std::optional<FunctionType> functionOfLambda(const CallContext& context, const PendingLambda& lambda,
                                             const Type& target) {
  std::optional<FunctionType> function = context.members.functionType(target);
  if (!function || function->parameters.size() != lambda.node->parameters.size()) return std::nullopt;
  if (!lambda.writtenParameters || !hasWildcardArgument(target)) return function;

  const Type declared = declaredType(target.classInfo());
  const std::vector<Type> generic = context.members.functionType(declared).value_or(*function).parameters;
  std::vector<Type> arguments(target.arguments().begin(), target.arguments().end());
  for (std::size_t i = 0; i < lambda.writtenParameters->size(); ++i) {
    const Type& written = (*lambda.writtenParameters)[i];
    for (std::size_t k = 0; k < arguments.size(); ++k) {
      if (generic[i] == declared.arguments()[k] && arguments[k].isWildcard() && !written.isPrimitive())
        arguments[k] = written;
    }
  }
  return context.members.functionType(target.withParts(std::move(arguments)));
}

/// JLS 15.12.2.1 and 18.2.1.
bool constrainLambda(const CallContext& context, Pending& pending, const Type& target,
                     Constraints& constraints) {
  PendingLambda& lambda = *pending.as<PendingLambda>();
  Inference& inference = constraints.inference;
  const std::optional<FunctionType> function = functionOfLambda(context, lambda, target);
  if (!function) return false;
  const bool isVoid = function->returnType.is(TypeKind::Void);
  if (!(isVoid ? lambda.shape.fitsVoid : lambda.shape.fitsValue)) return false;

  if (const auto& written = lambda.writtenParameters) {
    for (std::size_t i = 0; i < written->size(); ++i) {
      if (!inference.same((*written)[i], function->parameters[i])) return false;
    }
    if (!written->empty() && hasWildcardArgument(target) &&
        !inference.subtype(function->interfaceType, target))
      return false;
  } else if (!constraints.isFinal) {
    return true;
  } else if (allOf(function->parameters, [&](const Type& type) { return inference.isProper(type); })) {
    context.readLambdaBody(lambda, function->parameters);
  } else {
    constraints.stuck.push_back({&pending, target});
    return true;
  }

  if (isVoid || (constraints.isFinal && inference.isProper(function->returnType))) return true;
  for (Pending& result : lambda.results) {
    if (!constrain(context, result, {function->returnType}, constraints)) return false;
  }
  return true;
}

}  // namespace jternary::semantics
