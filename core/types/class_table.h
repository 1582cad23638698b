#pragma once

#include <array>
#include <cstdint>
#include <list>
#include <mutex>
#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/types/class_info.h"

namespace jternary {

/// The folders of assets/class-table, in the order in which a name is looked up. The page lacks the last.
enum class JdkPart : std::uint8_t { Base, Sql, Others };
inline constexpr std::array kJdkParts{JdkPart::Base, JdkPart::Sql, JdkPart::Others};

/// The headers of the JDK's classes, of all releases. Each is read when it is first asked for. Thread-safe.
class ClassTable {
public:
  /// What is known of a class without reading its header.
  struct Entry {
    std::string_view name;
    std::string_view packageName;
    bool isPublic = true;
    int release = 0;
  };

  /// By name within its package, such as `Map.Entry`. Null if there is none.
  const ClassInfo* find(JdkPart part, std::string_view packageName, std::string_view name) const;
  const ClassInfo* find(std::string_view packageName, std::string_view name) const;
  /// By canonical name, such as `java.util.Map.Entry`.
  const ClassInfo* find(std::string_view qualifiedName) const;
  /// As a signature names it: `java/util/Map$Entry`, or `Map$Entry` where that is unique.
  const ClassInfo* findInSignature(std::string_view binaryName) const;
  /// Those of this name in any package of java.base.
  std::vector<const ClassInfo*> named(std::string_view name) const;
  /// Those whose name starts with the prefix.
  static std::vector<Entry> entries(JdkPart part, std::string_view prefix = {});
  /// Nothing for a class that is not the JDK's.
  std::optional<JdkPart> partOf(const ClassInfo& info) const;

private:
  struct Header {
    ClassInfo info;
    std::list<TypeParameter> typeParameters;
  };

  const ClassInfo* findLine(std::span<const JdkPart> parts, std::string_view prefix) const;
  const ClassInfo& load(std::string_view line) const;
  void read(std::string_view line, Header& header) const;

  /// Held until a class and all that its header mentions are read.
  mutable std::recursive_mutex mutex_;
  /// By the start of the line.
  mutable std::unordered_map<const char*, Header> headers_;
};

const ClassTable& jdkClasses();

/// A class of java.base that is known to exist, by canonical name.
Type libraryType(std::string_view qualifiedName, std::vector<Type> arguments = {});

const Type& objectType();
const Type& stringType();

/// `Serializable & Cloneable`, which every array is (JLS 4.10.3).
const Type& arraySupertype();

}  // namespace jternary
