#pragma once

#include <cstdint>
#include <vector>

#include "core/semantics/typed_file.h"

namespace jternary::findings {

/// A set of reasons for a reference to be null or not. Sets are joined with `|`.
enum class Nullness : std::uint8_t {
  /// No value arrives.
  Nothing = 0,
  NonNull = 1,
  /// A null that the file itself shows.
  Null = 2,
  /// A value from where the analysis cannot see: a parameter, a lookup, another file.
  Unseen = 4
};

constexpr Nullness operator|(Nullness left, Nullness right) {
  return static_cast<Nullness>(static_cast<unsigned>(left) | static_cast<unsigned>(right));
}
constexpr Nullness& operator|=(Nullness& left, Nullness right) { return left = left | right; }
constexpr bool has(Nullness set, Nullness reason) { return (set | reason) == set; }
constexpr bool mayBeNull(Nullness set) { return has(set, Nullness::Null) || has(set, Nullness::Unseen); }

/// After a check that is taken to rule out an unseen null, though not one that the file shows.
constexpr Nullness trusted(Nullness set) {
  return has(set, Nullness::Null) ? Nullness::NonNull | Nullness::Null : Nullness::NonNull;
}

/// What each expression of the file can be, by node id. docs/findings.md says what is assumed.
std::vector<Nullness> analyseNullness(const semantics::TypedFile& file);

}  // namespace jternary::findings
