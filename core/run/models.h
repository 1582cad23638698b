#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/semantics/program.h"

namespace jternary::run {

/// The text of each file of core/run/library, which models the library in Java.
const std::vector<std::string_view>& modelSources();
/// One of those, parsed and typed when a thread first needs it.
const semantics::TypedFile& modelFile(std::size_t position);

/// The class `ListModel` models `List`, and `Map_EntryModel` models `Map.Entry`.
/// Null for a class of the library's files that is only a helper.
const ClassInfo* modelledClass(const semantics::ClassSymbol& model);

/// The member of a model that stands for a method of the library: the one with its erased parameters, else
/// one that has the type variable `Any` where they differ.
const semantics::MethodSymbol* modelOfMethod(const semantics::ClassSymbol& model,
                                             const semantics::MethodSymbol& method);

struct Model {
  const semantics::TypedFile* file = nullptr;
  const semantics::ClassSymbol* symbol = nullptr;
};

/// Both are null if the class has no model.
Model findModel(const ClassInfo& libraryClass);

}  // namespace jternary::run
