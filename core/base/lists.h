#pragma once

#include <algorithm>
#include <iterator>

// The WebAssembly toolchain's library has no std::ranges algorithms.
namespace jternary {

template <typename List, typename T>
bool contains(const List& list, const T& value) {
  return std::find(std::begin(list), std::end(list), value) != std::end(list);
}

template <typename List, typename Predicate>
bool anyOf(const List& list, Predicate predicate) {
  return std::any_of(std::begin(list), std::end(list), predicate);
}

template <typename List, typename Predicate>
bool allOf(const List& list, Predicate predicate) {
  return std::all_of(std::begin(list), std::end(list), predicate);
}

template <typename List, typename T>
void addIfAbsent(List& list, const T& value) {
  if (!contains(list, value)) list.push_back(value);
}

}  // namespace jternary
