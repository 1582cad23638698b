#pragma once

#include <cstdint>
#include <optional>

#include "core/conversions/apply.h"
#include "core/question/plan.h"

namespace jternary {

/// What one branch does at run time.
struct Outcome {
  /// The operand's conversions, then the context's.
  ConversionChain conversions;
  ConversionTrace trace;
  /// For Print and Call.
  std::optional<Parameter> overload;
  /// The value became the one element of a variable-arity array.
  bool isWrappedInArray = false;

  bool isPrinted = false;

  /// The last value reached.
  const Value& value() const { return trace.values.back(); }
  /// What `String.valueOf` gives for it.
  std::string text() const;
};

/// Applies `conversions`, then those of the delivery, which must compile.
Outcome runThrough(ConversionChain conversions, const Delivery& delivery, const Context& context,
                   const Value& value);

/// Nothing if the code does not compile.
std::optional<Outcome> runConditional(const Question& question, const Plan& plan, Side side,
                                      const Value& value);
std::optional<Outcome> runIfElse(const Question& question, const Plan& plan, Side side, const Value& value);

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

/// Nothing if a null on this side is not unboxed.
std::optional<NullFailure> nullFailureOf(const Question& question, const Plan& plan, Side side);

}  // namespace jternary
