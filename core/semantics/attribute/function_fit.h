#pragma once

#include <optional>

#include "core/semantics/infer/calls.h"

// Whether a lambda or a method reference fits the function that its target asks for (JLS 15.13.2, 15.27.3).
// Only a misfit that is beyond doubt is named.

namespace jternary::semantics {

/// The lambda's body must have been read.
std::optional<ErrorCause> misfitOfLambda(const PendingLambda& lambda, const FunctionType& function,
                                         const syntax::Tree& tree);
std::optional<ErrorCause> misfitOfResult(const Pending& result, const FunctionType& function);
/// `chosen` is null if no method takes the function's parameters.
std::optional<ErrorCause> misfitOfReference(const PendingReference& reference,
                                            const ApplicableOverload* chosen, const FunctionType& function);

/// For a call that no overload fits: the one type that the argument can be meant for, if it has both a
/// conditional and a function in it. Otherwise unknown.
Type intendedParameter(Members& members, const Candidates& candidates, std::span<const Pending> arguments,
                       std::size_t index);

}  // namespace jternary::semantics
