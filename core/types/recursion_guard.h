#pragma once

namespace jternary {

/// Counts how deep a thread is in mutually recursive type operations. Subtyping with wildcards is
/// undecidable, and source under analysis may declare cyclic bounds, so each must be able to give up.
class RecursionGuard {
public:
  RecursionGuard() { ++depth(); }
  ~RecursionGuard() { --depth(); }
  RecursionGuard(const RecursionGuard&) = delete;
  RecursionGuard& operator=(const RecursionGuard&) = delete;

  bool isTooDeep() const { return entryDepth_ > kDeepest; }

private:
  static constexpr int kDeepest = 64;

  static int& depth() {
    thread_local int current = 0;
    return current;
  }

  int entryDepth_ = depth();
};

}  // namespace jternary
