#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/types/type.h"
#include "core/values/constant.h"

namespace jternary {

/// What the conversion rules need to know of an expression.
struct TypedExpression {
  Type type;
  std::optional<Constant> constant = std::nullopt;
};

/// JLS 5.1.
enum class ConversionKind : std::uint8_t {
  WideningPrimitive,
  NarrowingPrimitive,
  WideningAndNarrowingPrimitive,
  WideningReference,
  NarrowingReference,
  /// A narrowing reference conversion whose type arguments the JVM cannot check (JLS 5.1.6.2).
  UncheckedNarrowingReference,
  Boxing,
  Unboxing,
  Unchecked,
  String
};

struct Conversion {
  ConversionKind kind;
  Type from;
  Type to;

  bool operator==(const Conversion&) const = default;
};

/// In the order applied. Empty is the identity conversion.
using ConversionChain = std::vector<Conversion>;

bool includes(const ConversionChain& chain, ConversionKind kind);

}  // namespace jternary
