#pragma once

#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/semantics/symbols.h"

namespace jternary::semantics {

namespace lombok {
struct Config;
}

/// What a compilation unit's own classes and its imports bring into scope (JLS 7.5).
struct FileScope {
  std::string_view packageName;
  /// Null for an import that cannot be found, which still shadows other classes of that name.
  std::unordered_map<std::string_view, const ClassInfo*> classes;
  std::vector<std::string_view> importedPackages;
  /// Those of `import module`, which all other imports shadow.
  std::vector<std::string_view> modulePackages;
  /// Those of `import Outer.*`.
  std::vector<const ClassInfo*> importedOuterClasses;
  /// The classes that a member's name is imported from, with null for one that cannot be found. The empty
  /// name stands for `.*`.
  std::unordered_map<std::string_view, std::vector<const ClassInfo*>> staticImports;
  /// Pasted code often lacks its imports, so common packages of the JDK are tried last.
  bool hasImplicitImports = false;
  const syntax::Unit* unit = nullptr;
  /// Null where the file's folder is not known, and so neither is its lombok.config.
  const lombok::Config* lombokConfig = nullptr;

  std::span<const ClassInfo* const> staticImportsOf(std::string_view name) const {
    const auto found = staticImports.find(name);
    if (found == staticImports.end()) return {};
    return found->second;
  }
};

/// A block, a parameter list or a class body (JLS 6.3).
struct Scope {
  const Scope* outer = nullptr;
  const FileScope* file = nullptr;
  const ClassSymbol* enclosingClass = nullptr;
  /// The members of `enclosingClass` come into scope here.
  bool isClassBody = false;
  std::unordered_map<std::string_view, const VariableSymbol*> variables;
  /// Type variables and local classes.
  std::unordered_map<std::string_view, Type> types;

  Scope nested() const { return {this, file, enclosingClass, false, {}, {}}; }
};

/// Whether the class may have members that are not listed: those of `@Delegate`, or, for the JDK's
/// own files, the package-private ones that the table leaves out.
inline bool hidesMembersFrom(const ClassSymbol& symbol, const Scope& scope) {
  if (symbol.listed != ListedMembers::Exported) return symbol.listed == ListedMembers::Some;
  return symbol.info->packageName == scope.file->packageName && symbol.info->name != "Object" &&
         !symbol.info->isInterface();
}

}  // namespace jternary::semantics
