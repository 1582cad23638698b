#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/conversions/conversion.h"
#include "core/values/value.h"

namespace jternary {

enum class Thrown : std::uint8_t { NullPointerException, ClassCastException };

std::string_view simpleName(Thrown thrown);

/// What a chain of conversions did to a value at run time.
struct ConversionTrace {
  /// The value before the first conversion, then after each one that completed.
  std::vector<Value> values;
  std::optional<Thrown> thrown;
};

ConversionTrace applyConversions(const ConversionChain& chain, const Value& value);

}  // namespace jternary
