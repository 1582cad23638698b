#pragma once

#include <span>

#include "core/semantics/infer/pending.h"

namespace jternary::semantics {

/// The type of a standalone switch expression, from all of its results at once (JLS 15.28.1), before capture.
Type typeOfSwitch(std::span<const Typed> results);

}  // namespace jternary::semantics
