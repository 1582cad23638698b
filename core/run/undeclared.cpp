#include "core/run/undeclared.h"

#include <array>

#include "core/base/lists.h"
#include "core/base/text.h"

namespace jternary::run {
namespace {

constexpr std::array<std::string_view, 6> kTopPackages{"java", "javax", "jdk", "sun", "com", "org"};

bool isDeclaredOrImported(std::string_view name, const syntax::Node& user, const syntax::Unit& unit) {
  bool isFound = false;
  syntax::walk(unit, [&](const syntax::Node& node) {
    if (const auto* import = node.as<syntax::Import>()) {
      const bool mayImportMember = import->isStatic && import->isOnDemand && !user.is<syntax::NamedType>();
      isFound = isFound || mayImportMember || import->name.ends_with(concat({".", name}));
    }
    // A variable of that name would have been found if it were in scope.
    const bool isOfItsKind = user.is<syntax::Call>() ? node.is<syntax::Method>() : node.is<syntax::Class>();
    isFound = isFound || (isOfItsKind && syntax::declaredBy(node)->name == name);
    return !isFound;
  });
  return isFound;
}

std::string_view unresolvedName(const syntax::Node& node, const semantics::TypedFile& file) {
  if (const auto* name = node.as<syntax::Name>())
    return file.info(node).variable == nullptr ? name->name : "";
  if (const auto* type = node.as<syntax::NamedType>()) return type->name;
  const auto* call = node.as<syntax::Call>();
  return call != nullptr && call->target == nullptr && file.info(node).invocation == nullptr ? call->name
                                                                                             : "";
}

/// The leftmost part of a qualified name, an array's element type, or the type of a variable.
const syntax::Node* partThatDecides(const syntax::Node& node, const semantics::TypedFile& file) {
  if (const auto* select = node.as<syntax::Select>()) return select->target;
  if (const auto* reference = node.as<syntax::MethodReference>()) return reference->target;
  if (const auto* type = node.as<syntax::NamedType>()) return type->qualifier;
  if (const auto* array = node.as<syntax::ArrayType>()) return array->component;
  if (const auto* creation = node.as<syntax::New>()) return creation->type;
  const semantics::VariableSymbol* variable = node.is<syntax::Name>() ? file.info(node).variable : nullptr;
  return variable != nullptr && variable->declaration != nullptr ? variable->declaration->type : nullptr;
}

}  // namespace

std::string_view undeclaredName(const syntax::Node& node, const semantics::TypedFile& file) {
  const syntax::Node* part = &node;
  while (const syntax::Node* inner = partThatDecides(*part, file)) {
    if (!file.typeOf(*inner).isUnknown()) return {};
    part = inner;
  }
  const std::string_view name = unresolvedName(*part, file);
  const bool isPackage = part != &node && contains(kTopPackages, name);
  return isPackage || isDeclaredOrImported(name, *part, file.tree().unit()) ? "" : name;
}

}  // namespace jternary::run
