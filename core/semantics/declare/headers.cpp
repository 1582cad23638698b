#include <algorithm>

#include "core/base/lists.h"
#include "core/semantics/declare/declarations.h"
#include "core/semantics/lombok/lombok.h"
#include "core/semantics/lookup/type_lookup.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"

namespace jternary::semantics {
namespace {

/// Past this a supertype counts as unknown, so that no chain of headers can exhaust the stack.
constexpr int kDeepestHeaderChain = 200;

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
  const std::optional<HierarchyCost> parent =
      supertype.isClass() && !isNamesake ? costOf(supertype.classInfo()) : std::nullopt;
  const bool isSound = parent && source.cost.admits(*parent);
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
    const SourceClass* parent = supertype.isClass() ? find(supertype.classInfo()) : nullptr;
    const bool isSound = whole.isClass() && erasure(whole) == supertype &&
                         source.cost.admitsArguments(source.ownInfo, whole,
                                                     parent == nullptr ? HierarchyCost() : parent->cost);
    supertype = isSound ? whole : Type();
  }
  std::erase(supertypes, objectType());
  std::vector<TypeParameter*> parameters;
  for (TypeParameter& parameter : source.typeParameters) parameters.push_back(&parameter);
  lookup.resolveBounds(node.typeParameters, parameters, scope);
  addPermittedSubclasses(source);
  lombok::completeBuilderHeader(source, *this);
}

/// Nothing for a class that is still unfinished, and so part of a cycle. One may lead through class files.
std::optional<HierarchyCost> Declarations::costOf(const ClassInfo& info) {
  supertypesOf(info);
  if (const SourceClass* source = find(info))
    return source->hasSupertypes() ? std::optional(source->cost) : std::nullopt;
  HierarchyCost cost;
  if (!info.isFromClassFile) return cost;
  for (const Type& supertype : info.supertypes) {
    if (!supertype.isClass()) continue;
    const std::optional<HierarchyCost> parent = costOf(supertype.classInfo());
    if (!parent || !cost.admits(*parent)) return std::nullopt;
  }
  return cost;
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
