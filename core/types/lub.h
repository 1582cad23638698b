#pragma once

#include <span>
#include <vector>

#include "core/types/edition.h"
#include "core/types/type.h"

namespace jternary {

/// The least upper bound of reference types (JLS 4.10.4), cut off where javac cuts off an infinite one.
/// Unknown if a hierarchy is.
Type lub(std::span<const Type> types, Edition edition = Edition::Java8);
Type lub(const Type& left, const Type& right, Edition edition = Edition::Java8);

/// The greatest lower bound (JLS 5.1.10).
Type glb(std::span<const Type> types);
Type glb(const Type& left, const Type& right);

/// isSubtype, where the edition's library already had the one class below the other.
bool isSubtypeIn(Edition edition, const Type& sub, const Type& super);

/// The stages of lub, which the steps show. EST, EC and MEC in the JLS.
std::vector<Type> erasedSupertypes(const Type& type, Edition edition);
std::vector<Type> erasedCandidates(std::span<const Type> types, Edition edition);
std::vector<Type> minimalCandidates(const std::vector<Type>& candidates, Edition edition = Edition::Java8);

}  // namespace jternary
