#pragma once

#include <cstdint>

#include "core/base/result.h"
#include "core/conversions/conversion.h"
#include "core/types/edition.h"

// JLS 5. An expression's type and a target go in, and a chain of conversions or a refusal comes out. apply.h
// runs such a chain on a value, and overloads.h chooses among targets.

namespace jternary {

/// JLS 5.2, 5.3 and 5.5.
enum class ConversionContext : std::uint8_t { Assignment, StrictInvocation, LooseInvocation, Casting };

/// Why a context has no conversion (JLS 5.1.12).
enum class Refusal : std::uint8_t {
  /// A type, or a supertype of one, is unknown, so nothing can be said.
  Unknown,
  NeedsNarrowing,
  ConstantOutOfRange,
  BooleanAndNumber,
  NullToPrimitive,
  NoBoxing,
  /// `int` to `Long`: no context widens or narrows a variable and then boxes it.
  WrongWrapper,
  /// `Long` to `int`: no context unboxes and then narrows.
  UnboxingThenNarrowing,
  NeedsDowncast,
  TypeArgumentsDiffer,
  Unrelated
};

/// The conversions by which the context turns the expression into `target`.
Result<ConversionChain, Refusal> convert(const TypedExpression& expression, const Type& target,
                                         ConversionContext context, Edition edition = Edition::Java8);

/// Whether convert() succeeds, without the cost of finding out why not.
bool isConvertible(const TypedExpression& expression, const Type& target, ConversionContext context,
                   Edition edition = Edition::Java8);

/// JLS 5.4.
ConversionChain stringConversion(const Type& type);

}  // namespace jternary
