#pragma once

#include <optional>

#include "core/semantics/compile_error.h"
#include "core/syntax/tree.h"

// Code that the parser takes, but that has a conditional where Java allows none.

namespace jternary::semantics {

cause::ConditionalText textOf(const syntax::Conditional& node, const syntax::Tree& tree);

/// JLS 14.8. Not for a fragment, which may have been cut from the code that uses its value.
std::optional<ErrorCause> misuseAsStatement(const syntax::ExpressionStatement& statement,
                                            const syntax::Tree& tree);
/// JLS 15.25: the third operand cannot be an assignment.
std::optional<ErrorCause> misuseOfAssignment(const syntax::Conditional& node, const syntax::Tree& tree);
/// JLS 15.14.2 and 15.26, for what is assigned to or incremented.
std::optional<ErrorCause> misuseAsVariable(const syntax::Node& target);

}  // namespace jternary::semantics
