#pragma once

#include <optional>
#include <span>
#include <string>

#include "core/semantics/declare/declarations.h"

namespace jternary::semantics {

/// Finds what the names of types mean (JLS 6.5.5).
class TypeLookup {
public:
  explicit TypeLookup(Declarations& declarations) : declarations_(declarations) {}

  /// What a type node denotes. A diamond stands for the class's own type variables.
  Type type(const syntax::Node& node, const Scope& scope);
  /// Without looking at type arguments.
  Type rawType(const syntax::Node& node, const Scope& scope);
  /// For `outer.new Inner<T>()`.
  Type innerType(const Type& outer, const syntax::NamedType& node, const Scope& scope);

  /// Nothing if no type has the name; unknown if an import has it but cannot be found.
  std::optional<Type> simpleName(std::string_view name, const Scope& scope);
  /// A member class, declared or inherited. Null if there is none.
  const ClassInfo* memberClass(const ClassInfo& owner, std::string_view name);

  void resolveBounds(syntax::List<syntax::TypeParameter> nodes, std::span<TypeParameter* const> parameters,
                     const Scope& scope);

private:
  /// A class, with the type that it was found as a member of, if any.
  struct Found {
    Type type;
    Type site;
  };

  std::optional<Found> findSimple(std::string_view name, const Scope& scope);
  std::optional<Type> findInFile(std::string_view name, const FileScope& file);
  const ClassInfo* findOnDemand(std::string_view name, const FileScope& file);
  /// Nothing where the name is a package's.
  std::optional<Found> findNamed(const syntax::NamedType& node, const Scope& scope, bool isRaw);
  Type withArguments(const Found& found, const syntax::NamedType* node, const Scope& scope);
  Type compoundType(const syntax::CompoundType& node, const Scope& scope);

  Declarations& declarations_;
};

/// `a.b.c` for a chain of names; empty for anything else.
std::string dottedName(const syntax::Node& node);

}  // namespace jternary::semantics
