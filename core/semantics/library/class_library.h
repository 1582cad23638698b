#pragma once

#include <string_view>

#include "core/semantics/symbols.h"

// Where classes come from. A name goes in, and a class's header and members come out, whether they are read
// from the built-in tables, from source or from class files. A library that stands on another asks that one
// for what it lacks, so source hides the JDK.

namespace jternary::semantics {

/// Any thread may ask.
class ClassLibrary {
public:
  virtual ~ClassLibrary() = default;

  /// Null if there is none.
  virtual const ClassInfo* topLevelClass(std::string_view packageName, std::string_view name) const = 0;
  virtual bool hasPackage(std::string_view name) const = 0;
  /// For any class that this library has given out, or that one of those mentions.
  virtual const ClassSymbol& classOf(const ClassInfo& info) const = 0;
};

}  // namespace jternary::semantics
