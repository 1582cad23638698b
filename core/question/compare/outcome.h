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

/// Nothing if the code does not compile.
std::optional<Outcome> runConditional(const Question& question, const Plan& plan, Side side,
                                      const Value& value);
std::optional<Outcome> runIfElse(const Question& question, const Plan& plan, Side side, const Value& value);

/// How the conditional can part from if/else, gravest first.
enum class Difference : std::uint8_t {
  /// Only the conditional throws.
  Throws,
  /// Another number: digits are lost.
  Precision,
  /// An array is one argument of a variable-arity call, where if/else spreads it; or the reverse.
  ArrayWrapping,
  /// The same number written otherwise: `65` for `A`, `1.0` for `1`.
  Text,
  Overload,
  Class,
  /// Only if/else throws, or they throw different exceptions.
  OtherException
};

/// The gravest difference that the context lets a program see.
std::optional<Difference> compareOutcomes(const Outcome& conditional, const Outcome& ifElse,
                                          ContextKind context);

/// The same where either may not compile. To throw where if/else would not even compile is a difference.
std::optional<Difference> differenceBetween(const std::optional<Outcome>& conditional,
                                            const std::optional<Outcome>& ifElse, ContextKind context);

}  // namespace jternary
