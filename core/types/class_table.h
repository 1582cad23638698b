#pragma once

#include <deque>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/types/class_info.h"

namespace jternary {

/// The classes of java.base: every public or protected one of an exported package, and the hidden
/// ones that they extend or permit.
class ClassTable {
public:
  /// Reads the format of assets/class-table/hierarchy.txt. The text must outlive the table.
  explicit ClassTable(std::string_view text);
  ClassTable(const ClassTable&) = delete;
  ClassTable& operator=(const ClassTable&) = delete;

  /// By canonical name, such as `java.util.Map.Entry`. Null if there is none.
  const ClassInfo* find(std::string_view qualifiedName) const;
  /// By name within a package, such as `Date` or `Map.Entry`.
  std::vector<const ClassInfo*> named(std::string_view name) const;
  /// In the order of the file.
  const std::deque<ClassInfo>& classes() const { return classes_; }

private:
  friend class HierarchyReader;

  std::deque<ClassInfo> classes_;
  std::deque<TypeParameter> typeParameters_;
  std::unordered_multimap<std::string_view, const ClassInfo*> byName_;
};

const ClassTable& javaBase();

/// A class of java.base that is known to exist, by canonical name.
Type libraryType(std::string_view qualifiedName, std::vector<Type> arguments = {});
const Type& objectType();
const Type& stringType();
/// `Serializable & Cloneable`, which every array is (JLS 4.10.3).
const Type& arraySupertype();

}  // namespace jternary
