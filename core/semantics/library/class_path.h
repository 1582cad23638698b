#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/semantics/library/class_library.h"
#include "core/types/signatures.h"

namespace jternary::semantics {

/// Jars and folders of classes, by names such as `java/util` and `java/util/Map$Entry`. One thread at a time
/// asks.
class ClassFiles {
public:
  virtual ~ClassFiles() = default;

  virtual bool hasPackage(std::string_view name) = 0;
  /// Nothing if there is no such class, or it cannot be read.
  virtual std::optional<std::string> read(std::string_view binaryName) = 0;
  /// The bytes that were just read are of no use, so the class counts as missing.
  virtual void reportDamage(std::string_view binaryName, std::string_view fault) = 0;
};

/// A class that hides any class file of its name: nothing if there is none, and null if it cannot be used.
using FindHidingClass = std::function<std::optional<const ClassInfo*>(std::string_view binaryName)>;

/// A library for one program, whose own classes its class files may mention.
using OpenClassPath = std::function<std::unique_ptr<ClassLibrary>(FindHidingClass)>;

/// The classes of the files, each read when it is first needed. The files must outlive the library.
OpenClassPath classPathOf(ClassFiles& files);

}  // namespace jternary::semantics
