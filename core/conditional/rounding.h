#pragma once

#include "core/types/edition.h"
#include "core/types/type.h"

namespace jternary {

/// The type that an operand's value is really converted to. By JLS 15.25 it is the conditional's. But where
/// a `float` conditional goes straight into a `double`, javac widens each operand to that, and so skips the
/// rounding to `float`. ecj, which stands for Java 1.4, rounds.
///
/// `receiver` is the type that the code around asks for. It is unknown where parentheses, a cast or a
/// constant condition make javac finish the value first.
inline Type computedType(const Type& conditionalType, const Type& receiver, Edition edition) {
  const bool skipsRounding =
      conditionalType.is(Primitive::Float) && receiver.is(Primitive::Double) && hasBoxing(edition);
  return skipsRounding ? receiver : conditionalType;
}

}  // namespace jternary
