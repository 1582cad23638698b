#include "core/semantics/attribute/namesakes.h"

#include <array>

#include "core/base/lists.h"
#include "core/semantics/lookup/members.h"
#include "core/types/boxing.h"

namespace jternary::semantics {
namespace {

/// Those of `java.lang` that, like the wrappers, are in too much code for a package to hide them.
constexpr std::array<std::string_view, 8> kNeverHidden{
    "Object", "String", "System", "Math", "Comparable", "Runnable", "StringBuilder", "CharSequence"};

bool mayBeHidden(const ClassInfo& info, const FileScope& file) {
  if (info.packageName == file.packageName || file.classes.contains(info.name)) return false;
  if (info.packageName == "java.lang")
    return !isWrapper(Type::ofClass(info)) && !contains(kNeverHidden, std::string_view(info.name));
  const std::string_view package = info.packageName;
  return contains(file.importedPackages, package) || contains(file.modulePackages, package);
}

bool extendsNamesake(const ClassInfo& info, const TypedFile& file) {
  return anyOf(Members::ancestorsOf(info), [&](const ClassInfo* ancestor) {
    const ClassSymbol& symbol = file.classOf(*ancestor);
    if (symbol.declaration == nullptr) return false;
    // An enum's or a record's superclass is not written.
    const bool hasImplied = ancestor->kind == ClassKind::Enum || ancestor->kind == ClassKind::Record;
    return anyOf(ancestor->supertypes, [&](const Type& supertype) {
      return supertype.isClass() && (!hasImplied || supertype.classInfo().isInterface()) &&
             mayBeHidden(supertype.classInfo(), *symbol.scope->file);
    });
  });
}

bool mentionsNamesake(const Type& type, const FileScope& names, const TypedFile& file) {
  if (type.isClass() && (mayBeHidden(type.classInfo(), names) || extendsNamesake(type.classInfo(), file)))
    return true;
  return anyOf(type.parts(), [&](const Type& part) { return mentionsNamesake(part, names, file); });
}

}  // namespace

bool mayLackNeighbours(const TypedFile& file, const Declarations& declarations) {
  const syntax::Unit& unit = file.tree().unit();
  if (unit.packageName.empty()) return false;
  bool lacksClass = declarations.lacksImportedClass();
  syntax::walk(unit, [&](const syntax::Node& node) {
    const bool hasWrittenType = node.is<syntax::Variable>() && node.to<syntax::Variable>().type != nullptr;
    const ClassSymbol* declared = node.is<syntax::Class>() ? file.info(node).classSymbol : nullptr;
    lacksClass = lacksClass ||
                 ((hasWrittenType || node.is<syntax::New>()) && mentionsUnknown(file.typeOf(node))) ||
                 (declared != nullptr && anyOf(declared->info->supertypes, mentionsUnknown));
    return !lacksClass;
  });
  return lacksClass;
}

bool involvesNamesake(const syntax::Node& at, const TypedFile& file) {
  const syntax::Node* whole = &at;
  while (whole->parent->isExpression()) whole = whole->parent;
  if (whole->parent->is<syntax::ForEach>()) whole = whole->parent;
  const syntax::Node* owner = whole;
  while (owner != nullptr && (!owner->is<syntax::Class>() || file.info(*owner).classSymbol == nullptr))
    owner = owner->parent;
  if (owner == nullptr) return false;
  const ClassSymbol& enclosing = *file.info(*owner).classSymbol;
  const FileScope& names = *enclosing.scope->file;

  bool isInvolved = false;
  syntax::walk(*whole, [&](const syntax::Node& node) {
    const NodeInfo& info = file.info(node);
    const bool mayBeInherited = node.is<syntax::ConstructorCall>() ||
                                (node.is<syntax::Call>() && node.to<syntax::Call>().target == nullptr);
    isInvolved = isInvolved || mentionsNamesake(info.type, names, file) ||
                 mentionsNamesake(info.convertedType, names, file) ||
                 (mayBeInherited && extendsNamesake(*enclosing.info, file));
    return !isInvolved && !node.is<syntax::Block>();
  });
  return isInvolved;
}

}  // namespace jternary::semantics
