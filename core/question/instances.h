#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/values/value.h"

// The few objects whose class and text are known without a JVM. An identity hash code reads "hash".
namespace jternary {

/// `new Object()`, or an empty collection of java.util.
std::optional<Instance> newEmptyInstance(const Type& rawClass);
/// `new StringBuilder(text)`, and the same for StringBuffer and String.
std::optional<Instance> newTextInstance(const Type& rawClass, std::u16string_view text);
Instance newArray(const Type& arrayType, std::int32_t length);
Instance charArrayOf(std::u16string_view text);

/// One of each kind above but the arrays, the most familiar first.
const std::vector<Instance>& sampleInstances();

}  // namespace jternary
