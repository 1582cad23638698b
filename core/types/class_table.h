#pragma once

#include <list>
#include <mutex>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/types/class_info.h"

namespace jternary {

/// The headers of the classes in one hierarchy file of assets/class-table. Each is read when it is first
/// asked for. Thread-safe.
class ClassTable {
public:
  /// What is known of a class without reading its header.
  struct Entry {
    std::string_view name;
    std::string_view packageName;
    bool isPublic = true;
  };

  /// The text must outlive the table.
  explicit ClassTable(std::string_view text) : text_(text) {}

  /// By name within its package, such as `Map.Entry`. Null if there is none.
  const ClassInfo* find(std::string_view packageName, std::string_view name) const;
  /// By canonical name, such as `java.util.Map.Entry`.
  const ClassInfo* find(std::string_view qualifiedName) const;
  /// As a signature names it: `java/util/Map$Entry`, or `Map$Entry` where that is unique.
  const ClassInfo* findInSignature(std::string_view binaryName) const;
  /// Those of this name in any package.
  std::vector<const ClassInfo*> named(std::string_view name) const;
  /// Those whose name starts with the prefix.
  std::vector<Entry> entries(std::string_view prefix = {}) const;

private:
  struct Header {
    ClassInfo info;
    std::list<TypeParameter> typeParameters;
  };

  const ClassInfo& load(std::string_view line) const;
  void read(std::string_view line, Header& header) const;

  std::string_view text_;
  /// Held until a class and all that its header mentions are read.
  mutable std::recursive_mutex mutex_;
  /// By the start of the line.
  mutable std::unordered_map<const char*, Header> headers_;
};

/// The classes that the language itself relies on, and the rest of their module.
const ClassTable& javaBase();

/// A class of java.base that is known to exist, by canonical name.
Type libraryType(std::string_view qualifiedName, std::vector<Type> arguments = {});

const Type& objectType();
const Type& stringType();

/// `Serializable & Cloneable`, which every array is (JLS 4.10.3).
const Type& arraySupertype();

}  // namespace jternary
