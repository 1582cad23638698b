#include "core/semantics/library/hierarchy_cost.h"

#include <algorithm>

namespace jternary::semantics {
namespace {

std::size_t occurrences(const TypeParameter& parameter, const Type& type) {
  std::size_t count = type == Type::variable(parameter) ? 1 : 0;
  for (const Type& part : type.parts()) count += occurrences(parameter, part);
  return count;
}

}  // namespace

bool HierarchyCost::admits(const HierarchyCost& parent) {
  if (ancestorPaths + parent.ancestorPaths > kMostAncestorPaths || parent.depth >= kDeepestInheritance)
    return false;
  ancestorPaths += parent.ancestorPaths;
  depth = std::max(depth, parent.depth + 1);
  return true;
}

bool HierarchyCost::admitsArguments(const ClassInfo& info, const Type& supertype,
                                    const HierarchyCost& parent) {
  for (const TypeParameter* parameter : info.typeParameters) {
    const std::size_t copies = occurrences(*parameter, supertype) * parent.argumentCopies;
    if (copies > kMostArgumentCopies) return false;
    argumentCopies = std::max(argumentCopies, copies);
  }
  return true;
}

}  // namespace jternary::semantics
