#pragma once

#include "core/semantics/declare/declarations.h"
#include "core/semantics/typed_file.h"

// A class of the file's own package hides its namesakes in `java.lang` and in packages that are imported on
// demand (JLS 6.4.1). If that class was left out, its name is taken for the wrong one, and errors follow.

namespace jternary::semantics {

/// Whether the file is in a package, and shows or sits in a program that lacks some of its classes.
bool mayLackNeighbours(const TypedFile& file, const Declarations& declarations);

/// Whether the code around `at` has to do with a class that a missing one may hide.
bool involvesNamesake(const syntax::Node& at, const TypedFile& file);

}  // namespace jternary::semantics
