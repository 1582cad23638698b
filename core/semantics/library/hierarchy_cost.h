#pragma once

#include <cstddef>

#include "core/types/class_info.h"

namespace jternary::semantics {

/// Past these a supertype counts as unknown, so that no hierarchy can exhaust the stack or the clock.
inline constexpr std::size_t kMostAncestorPaths = 500;
inline constexpr std::size_t kDeepestInheritance = 64;
inline constexpr std::size_t kMostArgumentCopies = 64;

/// What a walk of a class's hierarchy costs. Each function adds a supertype's, if that stays within the
/// limits.
struct HierarchyCost {
  std::size_t ancestorPaths = 1;
  std::size_t depth = 1;
  /// How often a type argument can occur in one of its supertypes, which may double at each level.
  std::size_t argumentCopies = 1;

  bool admits(const HierarchyCost& parent);
  bool admitsArguments(const ClassInfo& info, const Type& supertype, const HierarchyCost& parent);
};

}  // namespace jternary::semantics
