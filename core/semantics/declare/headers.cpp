#include <algorithm>

#include "core/base/lists.h"
#include "core/semantics/declare/declarations.h"
#include "core/semantics/lookup/type_lookup.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"

namespace jternary::semantics {
namespace {

/// Past these a supertype counts as unknown, so that no hierarchy can exhaust the stack or the clock.
constexpr int kDeepestHeaderChain = 200;
constexpr std::size_t kMostAncestorPaths = 500;
constexpr std::size_t kDeepestInheritance = 64;
constexpr std::size_t kMostArgumentCopies = 64;

std::size_t occurrences(const TypeParameter& parameter, const Type& type) {
  std::size_t count = type == Type::variable(parameter) ? 1 : 0;
  for (const Type& part : type.parts()) count += occurrences(parameter, part);
  return count;
}

/// A class's own type variables are in scope in its header, but its members are not.
Scope headerScope(const SourceClass& source) {
  Scope scope = source.scope;
  scope.isClassBody = false;
  return scope;
}

std::vector<const syntax::Node*> writtenSupertypes(const syntax::Class& node) {
  std::vector<const syntax::Node*> written(node.interfaces.begin(), node.interfaces.end());
  if (node.superclass != nullptr) written.insert(written.begin(), node.superclass);
  return written;
}

std::optional<Type> impliedSupertype(const ClassInfo& info) {
  switch (info.kind) {
    case ClassKind::Enum: return libraryType("java.lang.Enum", {Type::ofClass(info)});
    case ClassKind::Record: return libraryType("java.lang.Record");
    case ClassKind::Annotation: return libraryType("java.lang.annotation.Annotation");
    default: return std::nullopt;
  }
}

}  // namespace

const std::vector<Type>& Declarations::supertypesOf(const ClassInfo& info) {
  if (const auto found = byInfo_.find(&info); found != byInfo_.end()) findSupertypes(*found->second);
  return info.supertypes;
}

/// Raw at first: a type argument may name a member that the class inherits through this very header.
void Declarations::findSupertypes(SourceClass& source) {
  if (source.stage != SourceClass::Stage::Entered || depth_ > kDeepestHeaderChain) return;
  source.stage = SourceClass::Stage::FindingSupertypes;
  ++depth_;
  if (const auto implied = impliedSupertype(source.ownInfo)) addSupertype(source, *implied);
  const Scope scope = headerScope(source);
  for (const syntax::Node* written : writtenSupertypes(*source.symbol.declaration)) {
    addSupertype(source, TypeLookup(*this).rawType(*written, scope));
  }
  --depth_;
  source.stage = SourceClass::Stage::HasRawSupertypes;
}

void Declarations::addSupertype(SourceClass& source, const Type& supertype) {
  // A package that extends a final class must mean another one: a missing namesake, or a later version.
  const bool isNamesake = supertype.isClass() && supertype.classInfo().isFinal &&
                          supertype.classInfo().kind != ClassKind::Enum &&
                          !source.ownInfo.packageName.empty() && !source.ownInfo.name.empty();
  bool isSound = supertype.isClass() && !isNamesake;
  if (isSound) {
    supertypesOf(supertype.classInfo());
    const SourceClass* parent = find(supertype.classInfo());
    const std::size_t paths = source.ancestorPaths + (parent == nullptr ? 1 : parent->ancestorPaths);
    const std::size_t depth = parent == nullptr ? 1 : parent->inheritanceDepth + 1;
    // A parent that is still unfinished is part of a cycle.
    isSound = (parent == nullptr || parent->hasSupertypes()) && paths <= kMostAncestorPaths &&
              depth <= kDeepestInheritance;
    if (isSound) {
      source.ancestorPaths = paths;
      source.inheritanceDepth = std::max(source.inheritanceDepth, depth);
    }
  }
  source.ownInfo.supertypes.push_back(isSound ? supertype : Type());
}

void Declarations::completeHeader(SourceClass& source) {
  if (source.stage != SourceClass::Stage::HasRawSupertypes || depth_ > kDeepestHeaderChain) return;
  source.stage = SourceClass::Stage::HasHeader;
  std::vector<Type>& supertypes = source.ownInfo.supertypes;
  // An inherited inner class takes its enclosing type arguments from these headers.
  const auto completeFirst = [&](const ClassInfo& info) {
    if (const auto found = byInfo_.find(&info); found != byInfo_.end()) completeHeader(*found->second);
  };
  ++depth_;
  if (source.symbol.enclosing != nullptr) completeFirst(*source.symbol.enclosing->info);
  for (const Type& supertype : supertypes) {
    if (supertype.isClass()) completeFirst(supertype.classInfo());
  }
  --depth_;

  const syntax::Class& node = *source.symbol.declaration;
  const Scope scope = headerScope(source);
  TypeLookup lookup(*this);
  const std::vector<const syntax::Node*> written = writtenSupertypes(node);
  for (std::size_t i = 0; i < written.size(); ++i) {
    Type& supertype = supertypes[supertypes.size() - written.size() + i];
    const Type whole = lookup.type(*written[i], scope);
    supertype =
        whole.isClass() && erasure(whole) == supertype && admitsArguments(source, whole) ? whole : Type();
  }
  std::erase(supertypes, objectType());
  std::vector<TypeParameter*> parameters;
  for (TypeParameter& parameter : source.typeParameters) parameters.push_back(&parameter);
  lookup.resolveBounds(node.typeParameters, parameters, scope);
  addPermittedSubclasses(source);
}

bool Declarations::admitsArguments(SourceClass& source, const Type& supertype) const {
  const SourceClass* parent = find(supertype.classInfo());
  for (const TypeParameter* parameter : source.ownInfo.typeParameters) {
    const std::size_t copies =
        occurrences(*parameter, supertype) * (parent == nullptr ? 1 : parent->argumentCopies);
    if (copies > kMostArgumentCopies) return false;
    source.argumentCopies = std::max(source.argumentCopies, copies);
  }
  return true;
}

/// All or none, since a partial list would make legal casts look illegal.
void Declarations::addPermittedSubclasses(SourceClass& source) {
  std::vector<const ClassInfo*> permitted;
  const auto isThisClass = [&](const Type& type) {
    return type.isClass() && &type.classInfo() == source.symbol.info;
  };
  for (const syntax::Node* written : source.symbol.declaration->permitted) {
    const Type subclass = TypeLookup(*this).rawType(*written, source.scope);
    if (!subclass.isClass() || !anyOf(subclass.classInfo().supertypes, isThisClass)) return;
    addIfAbsent(permitted, &subclass.classInfo());
  }
  source.ownInfo.permittedSubclasses = std::move(permitted);
}

}  // namespace jternary::semantics
