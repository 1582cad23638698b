#pragma once

#include <functional>
#include <span>

#include "core/semantics/declare/declarations.h"
#include "core/semantics/infer/pending.h"

// Resolves calls. Candidates and pending arguments go in; the chosen overload comes out (JLS 15.12.2), and
// once the target is known its type arguments are inferred (JLS 18). Nothing here records a result or reads
// the tree: where a lambda's body is needed, attribution is asked for it.

namespace jternary::semantics {

/// Work that sets each argument against each other one is left out for calls with more than this.
inline constexpr std::size_t kMostComparedArguments = 32;

/// Nothing where the context has no target. A target that cannot be found has the unknown type.
using MaybeTarget = std::optional<Target>;

struct CallContext {
  Declarations& declarations;
  Members& members;
  Edition edition;
  /// Fills in the lambda's results, given the types of its parameters.
  std::function<void(PendingLambda&, std::span<const Type>)> readLambdaBody;
};

// overloads.cpp

struct OverloadChoice {
  enum class Failure : std::uint8_t { Unknown, NoneApplies, Ambiguous };

  std::unique_ptr<ApplicableOverload> chosen;
  Failure failure = Failure::Unknown;
  /// Without a chosen one: what every overload that may be the one returns, if they agree.
  Type result = {};
};

OverloadChoice chooseOverload(const CallContext& context, const Candidates& candidates,
                              std::span<const Type> explicitArguments, std::span<Pending> arguments);
Overload instantiate(const CallContext& context, const Candidate& candidate,
                     std::span<const Type> explicitArguments);
/// Nothing if it does not apply. The argument at `skipped` is not looked at.
std::optional<ApplicableOverload> tryOverload(const CallContext& context, const Overload& overload,
                                              std::span<Pending> arguments, InvocationPhase phase,
                                              std::size_t skipped = SIZE_MAX);
/// `getClass` and an array's `clone` return types that depend on the receiver (JLS 4.3.2, 10.7).
void adjustResult(Overload& overload, const Type& receiver);

// hidden_variables.cpp

/// In `<T> void f(Missing<T> m)` the parameter is unknown, but would have told what `T` is.
std::vector<Type> hiddenVariables(const Candidate& candidate, std::span<const Type> variables);

// record_patterns.cpp

/// JLS 18.5.5: the type of a record pattern that names a generic class without arguments.
Type inferRecordPattern(const ClassInfo& record, const Type& matched);

// invocation.cpp

/// JLS 18.2.1: whether the expression can be compatible with the target.
bool constrain(const CallContext& context, Pending& pending, const Target& target, Constraints& constraints);
/// JLS 18.5.2, for a call that has a chosen overload.
void inferTypeArguments(const CallContext& context, PendingCall& call, const MaybeTarget& target);

// lambdas.cpp

std::optional<FunctionType> functionOfLambda(const CallContext& context, const PendingLambda& lambda,
                                             const Type& target);
bool constrainLambda(const CallContext& context, Pending& pending, const Type& target,
                     Constraints& constraints);

// method_references.cpp

/// JLS 15.13.1: the call that the reference makes with arguments of these types. It may be unresolved.
PendingCall referencedCall(const CallContext& context, const PendingReference& reference,
                           std::span<const Type> parameters);
bool constrainReference(const CallContext& context, Pending& pending, const Type& target,
                        Constraints& constraints);
Type resultOfExact(const PendingReference& reference);

}  // namespace jternary::semantics
