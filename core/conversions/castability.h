#pragma once

#include "core/types/edition.h"
#include "core/types/type.h"

namespace jternary {

/// JLS 5.1.6.1: whether one object could have both reference types.
bool isCastable(const Type& from, const Type& to, Edition edition = Edition::Java8);

/// JLS 5.1.6.2: whether a legal narrowing relies on type arguments that the JVM cannot check.
bool isUncheckedCast(const Type& from, const Type& to);

/// JLS 5.1.9: `from` reaches `to` only by way of a raw type.
bool needsUncheckedConversion(const Type& from, const Type& to);

}  // namespace jternary
