#pragma once

#include "core/findings/subject.h"

namespace jternary::findings {

/// Where a null operand throws.
struct NullFailure {
  Primitive unboxedTo = Primitive::Int;
  /// The conditional unboxes it, and not the code around.
  bool isOwnDoing = false;
  bool ifElseCompiles = false;
  bool ifElseThrows = false;

  /// A null would have got through, had the conditional left it alone.
  bool isAvoidable() const { return isOwnDoing && !ifElseThrows; }
};

/// Nothing if the operand cannot be null, or a null is not unboxed.
std::optional<NullFailure> nullFailureOf(const Subject& subject, Side side);

}  // namespace jternary::findings
