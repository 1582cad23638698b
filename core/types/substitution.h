#pragma once

#include <span>

#include "core/types/class_info.h"

namespace jternary {

/// Replaces each parameter with the argument at its position.
Type substitute(const Type& type, std::span<const TypeParameter* const> parameters,
                std::span<const Type> arguments);

/// JLS 4.6.
Type erasure(const Type& type);

/// JLS 4.7: the type is whole at run time.
bool isReifiable(const Type& type);

/// The class applied to its own type parameters: the type of `this`.
Type declaredType(const ClassInfo& info);

}  // namespace jternary
