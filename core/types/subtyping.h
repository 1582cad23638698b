#pragma once

#include <optional>
#include <vector>

#include "core/types/class_info.h"

namespace jternary {

/// JLS 4.10.2, with arguments substituted. `Object` is listed only where there is nothing else.
std::vector<Type> directSupertypes(const Type& type);

bool isSubclass(const ClassInfo& sub, const ClassInfo& super);

/// The supertype of `type` that is a use of `ancestor`: `List<String>` for `ArrayList<String>` and `List`.
std::optional<Type> asSuper(const Type& type, const ClassInfo& ancestor);

/// JLS 4.10. An unknown type is a subtype of nothing, and has none.
bool isSubtype(const Type& sub, const Type& super);

/// JLS 4.5.1: whether the type argument `outer` contains `inner`.
bool containsArgument(const Type& outer, const Type& inner);

/// Whether every supertype is known, so that "is not a subtype" can be trusted.
bool hasKnownHierarchy(const Type& type);

/// The same for the type and all its arguments and components.
bool isWhollyKnown(const Type& type);

}  // namespace jternary
