#pragma once

#include "core/types/type.h"

namespace jternary {

bool hasWildcardArgument(const Type& type);

/// JLS 5.1.10: each wildcard argument becomes a fresh variable.
Type capture(const Type& type);

/// The bound of a variable, captured variable or wildcard, one level up. Other types are their own bound.
Type upperBound(const Type& type);
/// Follows upper bounds until the type is no variable or wildcard.
Type skipTypeVariables(const Type& type);
/// The bound of `? super`, captured or not; else the null type.
Type lowerBound(const Type& type);

/// JLS 4.10.5: a supertype free of captured variables, which is what `var` gets.
Type upwardProjection(const Type& type);

}  // namespace jternary
