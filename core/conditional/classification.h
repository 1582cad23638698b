#pragma once

#include "core/conditional/derivation.h"

namespace jternary {

/// By the text of JLS 15.25.
ConditionalKind classify(const Operand& second, const Operand& third, Edition edition);

/// Whether javac lets a target type this conditional. It does not if each operand is a primitive, a
/// wrapper or null, though the JLS counts `null : int` and `boolean : int` as reference conditionals.
/// Such a conditional is also a Plain operand of an enclosing one; any other is a Poly operand.
bool canBePoly(const Operand& second, const Operand& third, Edition edition);

}  // namespace jternary
