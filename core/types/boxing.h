#pragma once

#include <optional>

#include "core/types/type.h"

namespace jternary {

const Type& wrapperOf(Primitive primitive);
/// The wrapper of a primitive type; any other type as it is (JLS 5.1.7).
Type boxed(const Type& type);
/// Whether this is one of the eight wrapper classes itself, and not a variable bounded by one.
bool isWrapper(const Type& type);
/// The primitive that a type is or unboxes to (JLS 5.1.8), looking through bounds.
std::optional<Primitive> unboxed(const Type& type);

}  // namespace jternary
