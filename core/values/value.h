#pragma once

#include <optional>
#include <string>
#include <variant>

#include "core/values/constant.h"

// Java's values, exact to the bit. Literals are read into them, operators fold them, and they are written out
// again as the JVM prints them or as source spells them.

namespace jternary {

struct NullValue {
  bool operator==(const NullValue&) const = default;
};

struct BoxedValue {
  PrimitiveValue content;
  bool operator==(const BoxedValue&) const = default;
};

/// Any other object, strings included. Conversions only ever look at its class and its text.
struct Instance {
  Type runtimeClass;
  std::u16string text;
  /// An expression that creates it.
  std::string code;
  /// Of an array.
  std::size_t length = 0;
  /// The elements of a char[], which `println` shows in place of the text.
  std::u16string characters = {};
  bool operator==(const Instance&) const = default;
};

/// What an operand holds at run time.
using Value = std::variant<NullValue, PrimitiveValue, BoxedValue, Instance>;

Value valueOf(const Constant& constant);
bool isNull(const Value& value);
/// The number, character or boolean in a primitive or a box.
std::optional<PrimitiveValue> primitiveIn(const Value& value);
/// The class once boxed; the null type for null.
Type runtimeClassOf(const Value& value);
/// `String.valueOf`, in UTF-8.
std::string textOf(const Value& value);
/// Source text that gives this value, or boxes to it.
std::string codeOf(const Value& value);

}  // namespace jternary
