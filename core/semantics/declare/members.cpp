#include <unordered_set>

#include "core/base/lists.h"
#include "core/semantics/declare/declarations.h"
#include "core/semantics/lombok/lombok.h"
#include "core/semantics/lookup/type_lookup.h"
#include "core/syntax/tree.h"
#include "core/types/class_table.h"

namespace jternary::semantics {
namespace {

using NameSet = std::unordered_set<std::string_view>;

/// The names that loose methods use without declaring them.
NameSet namesFreeInMethods(const syntax::Class& snippet) {
  NameSet free;
  for (const syntax::Node* member : snippet.members) {
    if (!member->is<syntax::Method>()) continue;
    NameSet declared;
    syntax::walk(*member, [&](const syntax::Node& node) {
      if (const auto* variable = node.as<syntax::Variable>()) declared.insert(variable->name);
      const auto* name = node.as<syntax::Name>();
      if (name != nullptr && !declared.contains(name->name)) free.insert(name->name);
      const auto* select = node.as<syntax::Select>();
      if (select != nullptr && select->target->is<syntax::This>()) free.insert(select->name);
      return true;
    });
  }
  return free;
}

class MemberDeclarer {
public:
  MemberDeclarer(SourceClass& source, Declarations& declarations)
      : source_(source),
        symbol_(source.symbol),
        node_(*source.symbol.declaration),
        declarations_(declarations),
        lookup_(declarations) {}

  void run() {
    for (const syntax::Variable* component : node_.components) {
      addField(*component, {Modifier::Private, Modifier::Final});
    }
    for (const syntax::Node* member : node_.members) {
      if (const auto* field = member->as<syntax::Variable>()) addWrittenField(*field);
      if (const auto* method = member->as<syntax::Method>()) addMethod(*method);
    }
    if (isSnippet()) addSharedVariables();
    lombok::addMembers(source_, declarations_);
    addImplicitMethods();
    symbol_.sortMembers();
  }

private:
  bool isSnippet() const { return node_.form == syntax::ClassForm::Snippet; }

  VariableSymbol& addField(const syntax::Variable& node, std::initializer_list<Modifier> implied) {
    VariableSymbol& field = symbol_.fields.emplace_back();
    field.name = node.name;
    field.kind = VariableKind::Field;
    field.modifiers = node.modifiers;
    for (const Modifier modifier : implied) field.modifiers.add(modifier);
    field.owner = &symbol_;
    field.declaration = &node;
    if (node.type != nullptr) field.type = lookup_.type(*node.type, source_.scope);
    return field;
  }

  void addWrittenField(const syntax::Variable& node) {
    if (!node.isEnumConstant && !symbol_.info->isInterface()) {
      addField(node, {});
      return;
    }
    VariableSymbol& field = addField(node, {Modifier::Public, Modifier::Static, Modifier::Final});
    if (!node.isEnumConstant) return;
    field.kind = VariableKind::EnumConstant;
    field.type = Type::ofClass(*symbol_.info);
  }

  void addSharedVariables() {
    NameSet shared = namesFreeInMethods(node_);
    for (const syntax::Node* statement : node_.members.back()->to<syntax::Initializer>().body->statements) {
      const auto* variable = statement->as<syntax::Variable>();
      if (variable == nullptr || variable->type == nullptr) continue;
      if (shared.erase(variable->name) > 0 || variable->modifiers.has(Modifier::Static)) {
        addField(*variable, {Modifier::Static});
      }
    }
  }

  void addMethod(const syntax::Method& node) {
    MethodSymbol& method = symbol_.methods.emplace_back();
    method.name = node.returnType == nullptr ? kConstructorName : node.name;
    method.owner = &symbol_;
    method.declaration = &node;
    method.modifiers = modifiersOfMethod(node);

    Scope scope = source_.scope.nested();
    std::vector<TypeParameter*> parameters;
    for (const syntax::TypeParameter* parameter : node.typeParameters) {
      source_.typeParameters.push_back({std::string(parameter->name), {}});
      parameters.push_back(&source_.typeParameters.back());
      scope.types.emplace(parameter->name, Type::variable(*parameters.back()));
    }
    lookup_.resolveBounds(node.typeParameters, parameters, scope);
    method.typeParameters.assign(parameters.begin(), parameters.end());
    setParameters(method, node.isCompact ? node_.components : node.parameters, scope);
    method.returnType = method.isConstructor() ? Type::voidType() : lookup_.type(*node.returnType, scope);
  }

  Modifiers modifiersOfMethod(const syntax::Method& node) const {
    Modifiers modifiers = node.modifiers;
    if (isSnippet()) modifiers.add(Modifier::Static);
    if (!symbol_.info->isInterface()) return modifiers;
    if (!modifiers.has(Modifier::Private)) modifiers.add(Modifier::Public);
    if (node.body == nullptr) modifiers.add(Modifier::Abstract);
    return modifiers;
  }

  void setParameters(MethodSymbol& method, syntax::List<syntax::Variable> parameters, const Scope& scope) {
    for (const syntax::Variable* parameter : parameters) {
      method.parameters.push_back(parameter->type == nullptr ? Type()
                                                             : lookup_.type(*parameter->type, scope));
      method.isVariableArity = parameter->isVariableArity;
    }
  }

  MethodSymbol implicitMethod(std::string_view name, Type returnType) const {
    MethodSymbol method;
    method.name = name;
    method.owner = &symbol_;
    method.origin = MethodOrigin::Implicit;
    method.modifiers.add(Modifier::Public);
    method.returnType = std::move(returnType);
    return method;
  }

  void addUnlessDeclared(MethodSymbol method) {
    const auto isSame = [&](const MethodSymbol& other) {
      return other.name == method.name && other.parameters == method.parameters;
    };
    if (!anyOf(symbol_.methods, isSame)) symbol_.methods.push_back(std::move(method));
  }

  /// JLS 8.8.9, 8.9.3 and 8.10.3.
  void addImplicitMethods() {
    const bool hasConstructor =
        anyOf(symbol_.methods, [](const MethodSymbol& m) { return m.isConstructor(); });
    if (node_.form == syntax::ClassForm::Record || (!hasConstructor && !symbol_.info->isInterface())) {
      MethodSymbol constructor = implicitMethod(kConstructorName, Type::voidType());
      setParameters(constructor, node_.components, source_.scope);
      addUnlessDeclared(std::move(constructor));
    }
    for (std::size_t i = 0; i < node_.components.size(); ++i) {
      addUnlessDeclared(implicitMethod(symbol_.fields[i].name, symbol_.fields[i].type));
    }
    if (node_.form != syntax::ClassForm::Enum) return;
    const Type self = Type::ofClass(*symbol_.info);
    for (MethodSymbol method :
         {implicitMethod("values", Type::arrayOf(self)), implicitMethod("valueOf", self)}) {
      if (method.name == "valueOf") method.parameters.push_back(stringType());
      method.modifiers.add(Modifier::Static);
      addUnlessDeclared(std::move(method));
    }
  }

  SourceClass& source_;
  ClassSymbol& symbol_;
  const syntax::Class& node_;
  Declarations& declarations_;
  TypeLookup lookup_;
};

}  // namespace

void declareMembers(SourceClass& source, Declarations& declarations) {
  MemberDeclarer(source, declarations).run();
}

}  // namespace jternary::semantics
