#include "core/base/lists.h"
#include "core/semantics/infer/inference.h"
#include "core/types/lub.h"

namespace jternary::semantics {

void Inference::collectUnresolved(const Type& type, std::vector<std::size_t>& found) const {
  const auto index = indexOf(type);
  if (index && !variables_[*index].instance) addIfAbsent(found, *index);
  for (const Type& part : type.parts()) collectUnresolved(part, found);
}

std::vector<std::size_t> Inference::dependencies(std::vector<std::size_t> found) const {
  for (std::size_t i = 0; i < found.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    for (const std::vector<Type>& bounds : variables_[found[i]].bounds) {
      for (const Type& bound : bounds) collectUnresolved(bound, found);
    }
  }
  return found;
}

bool Inference::dependsOn(const Type& type, const Type& other) const {
  std::vector<std::size_t> own;
  std::vector<std::size_t> others;
  collectUnresolved(type, own);
  collectUnresolved(other, others);
  return anyOf(dependencies(own), [&](std::size_t index) { return contains(others, index); });
}

std::vector<Type> Inference::properBounds(const Variable& variable, Bound kind) const {
  std::vector<Type> proper;
  for (const Type& bound : variable.bounds[kind]) {
    const Type type = instantiate(bound);
    if (isProper(type)) addIfAbsent(proper, type);
  }
  return proper;
}

std::optional<Type> Inference::candidateFor(const Variable& variable, Bound weakest) const {
  const std::vector<Type> equal = properBounds(variable, Equal);
  if (!equal.empty()) return equal.front();
  if (weakest == Equal) return std::nullopt;
  if (variable.isDoubted) return Type();
  const std::vector<Type> lower = properBounds(variable, Lower);
  if (!lower.empty()) return lub(lower, edition_);
  if (weakest == Lower) return std::nullopt;
  const std::vector<Type> upper = properBounds(variable, Upper);
  // `T extends Comparable<T>` alone would need a fresh type variable, which nobody can name.
  const auto isRecursive = [&](const Type& bound) {
    return !isVariable(bound) && !isProper(instantiate(bound));
  };
  if (upper.empty() && anyOf(variable.bounds[Upper], isRecursive)) return std::nullopt;
  return glb(upper);
}

/// Resolves those of a group of mutually dependent variables that have the strongest kind of bound.
void Inference::resolveSome(const std::vector<std::size_t>& group) {
  const bool isDoubted = anyOf(group, [&](std::size_t index) { return variables_[index].isDoubted; });
  std::vector<std::pair<std::size_t, Type>> choices;
  for (const Bound weakest : {Equal, Lower, Upper}) {
    for (const std::size_t index : group) {
      const std::optional<Type> choice = candidateFor(variables_[index], weakest);
      if (!choice) continue;
      choices.emplace_back(index, isDoubted && weakest != Equal ? Type() : *choice);
    }
    if (!choices.empty()) break;
  }
  if (choices.empty()) choices.emplace_back(group.front(), Type());
  for (const auto& [index, type] : choices) variables_[index].instance = type;
  for (const auto& [index, type] : choices) {
    if (type.isUnknown()) {
      for (const std::vector<Type>& bounds : variables_[index].bounds) {
        for (const Type& bound : bounds) doubt(bound);
      }
    } else if (!addBound(index, Equal, type)) {
      abandon();
    }
  }
}

Type Inference::resolve(const Type& type) {
  while (true) {
    std::vector<std::size_t> group;
    collectUnresolved(type, group);
    if (group.empty() || isAbandoned_) return instantiate(type);
    // The variable with the fewest dependencies depends only on those that depend on it.
    group = dependencies(group);
    for (const std::size_t index : std::vector(group)) {
      std::vector<std::size_t> smaller = dependencies({index});
      if (smaller.size() < group.size()) group = std::move(smaller);
    }
    resolveSome(group);
  }
}

void Inference::resolveAll() {
  for (const Variable& variable : variables_) resolve(Type::variable(*variable.identity));
}

void Inference::resolveThoseWithArguments() {
  for (const Variable& variable : variables_) {
    if (candidateFor(variable, Lower)) resolve(Type::variable(*variable.identity));
  }
}

}  // namespace jternary::semantics
