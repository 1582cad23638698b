#pragma once

#include <string>

#include "core/types/type.h"

namespace jternary {

/// In simple names: `List<? extends Number>`, `Serializable & Cloneable`, `null`.
/// A captured variable reads as its wildcard inside a type, and as its bound alone.
std::string typeName(const Type& type);

/// The same with packages.
std::string qualifiedTypeName(const Type& type);

/// As source without imports must spell it: qualified outside java.lang.
std::string sourceTypeName(const Type& type);

/// For a grid cell: `Serializable & …`, `List<…>`.
std::string shortTypeName(const Type& type);

/// Whether a declaration can spell the type: no null, intersection, capture or anonymous class.
bool isDenotable(const Type& type);

}  // namespace jternary
