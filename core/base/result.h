#pragma once

#include <string>
#include <utility>
#include <variant>

// What every folder uses and none owns. The core throws nothing, so what can fail returns a Result. Beside
// this are helpers for text and lists, and RichText, in which every sentence for the reader is built.

namespace jternary {

/// A failure, worded for the person who caused it.
struct Error {
  std::string message;
  bool operator==(const Error&) const = default;
};

/// A value, or the reason there is none.
template <typename T, typename E = Error>
class [[nodiscard]] Result {
public:
  Result(T value) : content_(std::in_place_index<0>, std::move(value)) {}
  Result(E error) : content_(std::in_place_index<1>, std::move(error)) {}

  bool ok() const { return content_.index() == 0; }
  explicit operator bool() const { return ok(); }

  T& operator*() { return *std::get_if<0>(&content_); }
  const T& operator*() const { return *std::get_if<0>(&content_); }
  T* operator->() { return &**this; }
  const T* operator->() const { return &**this; }
  const E& error() const { return *std::get_if<1>(&content_); }

private:
  std::variant<T, E> content_;
};

}  // namespace jternary
