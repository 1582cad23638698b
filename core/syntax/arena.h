#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "core/syntax/nodes.h"

namespace jternary::syntax {

/// Nodes are made changeable, and only handed on as constant. This is for those who make them.
template <typename T>
T& editable(const T& node) {
  return const_cast<T&>(node);  // NOLINT(cppcoreguidelines-pro-type-const-cast)
}

/// Owns the text and the nodes of one tree, and frees them at once, so depth costs no stack.
class Arena {
public:
  explicit Arena(std::string text) : text_(std::move(text)) {}

  std::string_view text() const { return text_; }

  template <typename T>
  T& make(Range range) {
    static_assert(std::is_trivially_destructible_v<T>);
    T& node = *new (allocate(sizeof(T))) T();
    node.kind = T::kKind;
    node.range = range;
    return node;
  }

  template <typename T>
  std::span<const T> list(const std::vector<T>& items) {
    if (items.empty()) return {};
    // NOLINTNEXTLINE(bugprone-sizeof-expression): most lists are of pointers
    auto* first = static_cast<T*>(allocate(items.size() * sizeof(T)));
    std::uninitialized_copy(items.begin(), items.end(), first);
    return {first, items.size()};
  }

  std::string_view keep(std::string_view text) {
    if (text.empty()) return {};
    auto* first = static_cast<char*>(allocate(text.size()));
    std::copy(text.begin(), text.end(), first);
    return {first, text.size()};
  }

private:
  static constexpr std::size_t kBlockBytes = 4096;

  void* allocate(std::size_t bytes) {
    bytes = (bytes + alignof(void*) - 1) / alignof(void*) * alignof(void*);
    if (blocks_.empty() || used_ + bytes > blocks_.back().size()) {
      blocks_.emplace_back(std::max(bytes, kBlockBytes));
      used_ = 0;
    }
    void* place = blocks_.back().data() + used_;
    used_ += bytes;
    return place;
  }

  std::string text_;
  std::vector<std::vector<std::byte>> blocks_;
  std::size_t used_ = 0;
};

}  // namespace jternary::syntax
