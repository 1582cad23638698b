#include "core/semantics/lookup/type_lookup.h"

#include <array>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/types/class_table.h"
#include "core/types/lub.h"
#include "core/types/signatures.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

constexpr std::array<std::string_view, 15> kImplicitPackages{"java.util",
                                                             "java.util.function",
                                                             "java.util.stream",
                                                             "java.util.concurrent",
                                                             "java.util.concurrent.atomic",
                                                             "java.util.regex",
                                                             "java.io",
                                                             "java.nio",
                                                             "java.nio.charset",
                                                             "java.nio.file",
                                                             "java.math",
                                                             "java.net",
                                                             "java.text",
                                                             "java.time",
                                                             "java.time.format"};

/// The rest of java.sql has names such as `Driver` and `Wrapper`, which pasted code means otherwise.
constexpr std::array<std::string_view, 8> kImplicitSqlClasses{
    "CallableStatement", "Connection",        "DriverManager", "PreparedStatement",
    "ResultSet",         "ResultSetMetaData", "SQLException",  "Timestamp"};

}  // namespace

std::string dottedName(const syntax::Node& node) {
  const auto qualified = [](const syntax::Node& qualifier, std::string_view name) {
    const std::string prefix = dottedName(qualifier);
    return prefix.empty() ? prefix : concat({prefix, ".", name});
  };
  if (const auto* name = node.as<syntax::Name>()) return std::string(name->name);
  if (const auto* select = node.as<syntax::Select>()) return qualified(*select->target, select->name);
  const auto* type = node.as<syntax::NamedType>();
  if (type == nullptr) return {};
  return type->qualifier == nullptr ? std::string(type->name) : qualified(*type->qualifier, type->name);
}

const ClassInfo* TypeLookup::memberClass(const ClassInfo& owner, std::string_view name) {
  if (const ClassInfo* declared = declarations_.classOf(owner).memberClassNamed(name)) return declared;
  // By index: the list may grow while headers are still being read.
  const std::vector<Type>& supertypes = declarations_.supertypesOf(owner);
  for (std::size_t i = 0; i < supertypes.size(); ++i) {  // NOLINT(modernize-loop-convert)
    const ClassInfo* found = supertypes[i].isClass() ? memberClass(supertypes[i].classInfo(), name) : nullptr;
    if (found == nullptr) continue;
    const ClassSymbol& symbol = declarations_.classOf(*found);
    const bool isVisible = (symbol.declaration == nullptr && !found->isFromClassFile) || found->isPublic ||
                           symbol.modifiers.has(Modifier::Protected) ||
                           found->packageName == owner.packageName;
    if (isVisible && !symbol.modifiers.has(Modifier::Private)) return found;
  }
  return nullptr;
}

std::optional<TypeLookup::Found> TypeLookup::findSimple(std::string_view name, const Scope& scope) {
  for (const Scope* level = &scope; level != nullptr; level = level->outer) {
    if (const auto found = level->types.find(name); found != level->types.end())
      return Found{found->second, {}};
    if (!level->isClassBody) continue;
    const ClassInfo& owner = *level->enclosingClass->info;
    if (const ClassInfo* member = memberClass(owner, name)) {
      return Found{Type::ofClass(*member),
                   member->enclosingParameterCount > 0 ? declaredType(owner) : Type()};
    }
  }
  const std::optional<Type> type = findInFile(name, *scope.file);
  return type ? std::optional(Found{*type, {}}) : std::nullopt;
}

/// In the order of shadowing (JLS 6.4.1).
std::optional<Type> TypeLookup::findInFile(std::string_view name, const FileScope& file) {
  if (const auto found = file.classes.find(name); found != file.classes.end()) {
    return found->second == nullptr ? Type() : Type::ofClass(*found->second);
  }
  for (const ClassInfo* owner : file.staticImportsOf(name)) {
    if (owner == nullptr) return Type();
    if (const ClassInfo* member = memberClass(*owner, name)) return Type::ofClass(*member);
  }
  const ClassInfo* found = declarations_.topLevelClass(file.packageName, name);
  if (found == nullptr && declarations_.isDeclaredTwice(file.packageName, name)) return Type();
  if (found == nullptr) found = findOnDemand(name, file);
  return found == nullptr ? std::nullopt : std::optional(Type::ofClass(*found));
}

const ClassInfo* TypeLookup::findOnDemand(std::string_view name, const FileScope& file) {
  const auto isImportable = [&](const ClassInfo* info) {
    return info != nullptr &&
           (info->isPublic || (info->packageName == file.packageName &&
                               !declarations_.classOf(*info).modifiers.has(Modifier::Private)));
  };
  for (const std::string_view packageName : file.importedPackages) {
    if (const ClassInfo* found = declarations_.topLevelClass(packageName, name); isImportable(found))
      return found;
  }
  for (const ClassInfo* outer : file.importedOuterClasses) {
    // javac, unlike the JLS, leaves out the inherited ones.
    const ClassInfo* found = declarations_.classOf(*outer).memberClassNamed(name);
    if (isImportable(found)) return found;
  }
  for (const ClassInfo* owner : file.staticImportsOf({})) {
    if (owner == nullptr) continue;
    if (const ClassInfo* found = memberClass(*owner, name); isImportable(found)) return found;
  }
  std::vector<const ClassInfo*> ofModules;
  for (const std::string_view packageName : file.modulePackages) {
    if (const ClassInfo* found = declarations_.topLevelClass(packageName, name); isImportable(found))
      ofModules.push_back(found);
  }
  if (!ofModules.empty()) return ofModules.size() == 1 ? ofModules.front() : nullptr;
  if (!file.hasImplicitImports) return nullptr;
  for (const std::string_view packageName : kImplicitPackages) {
    if (const ClassInfo* found = declarations_.topLevelClass(packageName, name); isImportable(found))
      return found;
  }
  return contains(kImplicitSqlClasses, name) ? declarations_.topLevelClass("java.sql", name) : nullptr;
}

std::optional<Type> TypeLookup::simpleName(std::string_view name, const Scope& scope) {
  const std::optional<Found> found = findSimple(name, scope);
  return found ? std::optional(withArguments(*found, nullptr, scope)) : std::nullopt;
}

std::optional<TypeLookup::Found> TypeLookup::findNamed(const syntax::NamedType& node, const Scope& scope,
                                                       bool isRaw) {
  if (node.qualifier == nullptr) return findSimple(node.name, scope);
  const std::optional<Found> outer = findNamed(*node.qualifier, scope, isRaw);
  if (!outer) {
    const ClassInfo* found = declarations_.topLevelClass(dottedName(*node.qualifier), node.name);
    return found == nullptr ? std::nullopt : std::optional(Found{Type::ofClass(*found), {}});
  }
  const ClassInfo* member = outer->type.isClass() ? memberClass(outer->type.classInfo(), node.name) : nullptr;
  if (member == nullptr) return Found{};
  const ClassSymbol& owner = declarations_.classOf(outer->type.classInfo());
  if (owner.declaration == nullptr && hidesMembersFrom(owner, scope) &&
      owner.memberClassNamed(node.name) == nullptr)
    return Found{};
  return Found{Type::ofClass(*member), isRaw ? Type() : withArguments(*outer, node.qualifier, scope)};
}

Type TypeLookup::withArguments(const Found& found, const syntax::NamedType* node, const Scope& scope) {
  if (!found.type.isClass()) return found.type;
  const ClassInfo& info = found.type.classInfo();
  const std::size_t inherited = info.enclosingParameterCount;
  const bool isApplied = node != nullptr && (node->isDiamond || !node->arguments.empty());
  if (!isApplied && (inherited == 0 || inherited < info.typeParameters.size())) return found.type;

  std::vector<Type> arguments;
  if (inherited > 0) {
    const std::optional<Type> outer = asSuper(
        found.site, info.outer != nullptr ? *info.outer : *declarations_.classOf(info).enclosing->info);
    if (outer) arguments.assign(outer->arguments().begin(), outer->arguments().end());
    if (arguments.empty() && !isApplied) return found.type;
    arguments.resize(inherited);
  }
  if (isApplied && node->isDiamond) {
    for (std::size_t i = inherited; i < info.typeParameters.size(); ++i) {
      arguments.push_back(Type::variable(*info.typeParameters[i]));
    }
  } else if (isApplied) {
    for (const syntax::Node* written : node->arguments) {
      const Type argument = type(*written, scope);
      arguments.push_back(argument.isReference() || argument.isWildcard() ? argument : Type());
    }
  }
  return arguments.size() == info.typeParameters.size() ? Type::ofClass(info, std::move(arguments)) : Type();
}

Type TypeLookup::type(const syntax::Node& node, const Scope& scope) {
  if (const auto* named = node.as<syntax::NamedType>()) {
    if (const auto primitive = primitiveNamed(named->name)) return *primitive;
    if (named->name == "void") return Type::voidType();
    const std::optional<Found> found = findNamed(*named, scope, false);
    return found ? withArguments(*found, named, scope) : Type();
  }
  if (const auto* array = node.as<syntax::ArrayType>()) {
    const Type component = type(*array->component, scope);
    return Type::arrayOf(component.is(TypeKind::Void) ? Type() : component);
  }
  if (const auto* wildcard = node.as<syntax::WildcardType>()) {
    if (wildcard->bound == nullptr) return Type::unboundedWildcard();
    const Type bound = type(*wildcard->bound, scope);
    return Type::wildcard(wildcard->isSuper ? WildcardKind::Super : WildcardKind::Extends,
                          bound.isReference() ? bound : Type());
  }
  return node.is<syntax::CompoundType>() ? compoundType(node.to<syntax::CompoundType>(), scope) : Type();
}

Type TypeLookup::compoundType(const syntax::CompoundType& node, const Scope& scope) {
  std::vector<Type> parts;
  for (const syntax::Node* part : node.parts) {
    parts.push_back(type(*part, scope));
    if (!parts.back().isClass()) return {};
  }
  return node.isUnion ? lub(parts) : glb(parts);
}

Type TypeLookup::rawType(const syntax::Node& node, const Scope& scope) {
  const auto* named = node.as<syntax::NamedType>();
  return named == nullptr ? Type() : findNamed(*named, scope, true).value_or(Found{}).type;
}

Type TypeLookup::innerType(const Type& outer, const syntax::NamedType& node, const Scope& scope) {
  const Type owner = erasure(outer);
  const ClassInfo* member = owner.isClass() ? memberClass(owner.classInfo(), node.name) : nullptr;
  return member == nullptr ? Type() : withArguments({Type::ofClass(*member), outer}, &node, scope);
}

void TypeLookup::resolveBounds(syntax::List<syntax::TypeParameter> nodes,
                               std::span<TypeParameter* const> parameters, const Scope& scope) {
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    std::vector<Type>& bounds = parameters[i]->bounds;
    for (const syntax::Node* written : nodes[i]->bounds) {
      const Type bound = type(*written, scope);
      const bool isLegal = bound.isClass() || (bound.isTypeVariable() && nodes[i]->bounds.size() == 1);
      bounds.push_back(isLegal ? bound : Type());
    }
    if (hasCyclicBound(*parameters[i], nodes.size())) bounds = {Type()};
  }
}

}  // namespace jternary::semantics
