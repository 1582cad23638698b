#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "core/semantics/declare/declarations.h"
#include "core/semantics/typed_file.h"

namespace jternary::semantics {

/// A method's types once type variables are replaced.
struct Signature {
  std::vector<Type> parameters;
  Type returnType;
  /// Of each type parameter that is to be inferred.
  std::vector<std::vector<Type>> bounds;
};

/// A method or constructor as a member of some type.
struct Candidate {
  const MethodSymbol* method = nullptr;
  /// The method's class as a supertype of the receiver, or the class that `new` names.
  Type site;
  bool isDiamond = false;

  /// A raw type's instance members are erased (JLS 4.8).
  bool isErased() const { return site.isRaw() && !method->isStatic(); }
  /// The method's own, after the class's for a diamond.
  std::vector<const TypeParameter*> typeParameters() const;
  /// With no `typeArguments`, typeParameters() stay as they are. A constructor returns its class.
  Signature signature(std::span<const Type> typeArguments = {}) const;
  bool acceptsCount(std::size_t argumentCount) const;
};

/// Of one name. A call that has more to choose from is not resolved.
inline constexpr std::size_t kMostOverloads = 300;

struct Candidates {
  std::vector<Candidate> list;
  /// False if a class that cannot be found may add others.
  bool isComplete = true;
  /// The class whose members they are, if it is one. Nothing that is missing can override its own methods.
  const ClassInfo* searchedClass = nullptr;
};

struct FoundField {
  const VariableSymbol* field = nullptr;
  Type type;
};

/// Finds the members of types (JLS 8.2, 9.2), as far as they are accessible from a scope (JLS 6.6).
class Members {
public:
  explicit Members(const Declarations& declarations) : declarations_(declarations) {}

  std::optional<FoundField> field(const Type& site, std::string_view name, const Scope& from) const;
  /// Leaves out those that others override.
  Candidates methods(const Type& site, std::string_view name, const Scope& from) const;
  /// A subclass, anonymous or not, may call the protected ones too.
  Candidates constructors(const Type& type, bool isDiamond, bool isForSubclass, const Scope& from) const;

  /// JLS 9.9. Nothing if the type is no functional interface, or cannot be seen to be one.
  std::optional<FunctionType> functionType(const Type& type);

  /// The class, its superclasses, all their interfaces, then `Object`.
  static std::vector<const ClassInfo*> ancestorsOf(const ClassInfo& info);

private:
  const VariableSymbol* fieldOf(const ClassInfo& info, std::string_view name, const Scope& from) const;
  void addMethods(const Type& site, std::string_view name, const Scope* from, Candidates& found) const;
  const MethodSymbol* findFunctionalMethod(const ClassInfo& info) const;

  const Declarations& declarations_;
  std::unordered_map<const ClassInfo*, const MethodSymbol*> functionalMethods_;
};

/// Whether the two have the same erased parameters as members of their sites (JLS 8.4.2).
bool isOverrideEquivalent(const Candidate& left, const Candidate& right);

}  // namespace jternary::semantics
