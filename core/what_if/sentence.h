#pragma once

#include "core/what_if/what_if.h"

namespace jternary::what_if {

/// "If `map.get(k)` is an `Integer`, the conditional is an `int`, and a null throws."
RichText sentenceOf(const std::vector<semantics::Assumption>& assumptions, const Type& type,
                    const WhatIf& whatIf);

}  // namespace jternary::what_if
