#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/findings/nullness/nullness.h"

namespace jternary::findings {

struct Fact {
  /// See Paths.
  std::string_view path;
  Nullness nullness = Nullness::Nothing;
  bool operator==(const Fact&) const = default;
};

/// What checks and assignments have shown at one point of a method. A path that has no fact is judged by
/// its origin.
class Facts {
public:
  static Facts unreachable();

  std::optional<Nullness> about(std::string_view path) const;
  const std::vector<Fact>& all() const { return facts_; }

  /// The empty path is ignored.
  void learn(std::string_view path, Nullness nullness);
  /// Forgets the path and all that are built from it.
  void forget(std::string_view path);
  /// A call may have given a value to any null but a local variable's.
  void forgetSharedNulls();
  /// Control may also come from `other`.
  void merge(const Facts& other);

  bool operator==(const Facts&) const = default;

private:
  std::vector<Fact> facts_;
  bool isReachable_ = true;
};

/// After a condition.
struct Branches {
  Facts whenTrue;
  Facts whenFalse;

  Facts& when(bool value) { return value ? whenTrue : whenFalse; }
  Facts merged() const;
};

}  // namespace jternary::findings
