#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/link/page_state.h"

namespace jternary::link {

/// The most bytes in any value but `code`.
inline constexpr std::size_t kMaxValueSize = 2000;
inline constexpr std::size_t kMaxExtraOperands = 12;

/// What a refused value should have been, worded to follow "must be".
using Expectation = std::optional<std::string>;

/// How one member of the state is spelled in a link.
struct Key {
  std::string_view name;
  std::string (*get)(const PageState&);
  Expectation (*set)(PageState&, std::string_view);
  bool holdsJava = false;  ///< A hand-written value may contain a bare '&'.
};

/// Every key but `v`, in the order in which links are written.
std::span<const Key> keys();

const Key* findKey(std::string_view name);

/// Sets one member from its decoded text. A refused value leaves the state as it was.
Expectation setValue(PageState& state, const Key& key, std::string_view value);

}  // namespace jternary::link
