#include <utility>

#include "core/base/lists.h"
#include "core/semantics/attribute/attributor.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

/// A constant that is defined by way of more levels than this counts as one that cannot be found.
constexpr int kDeepestConstantUse = 700;
constexpr int kLevelsPerConstant = 4;

Typed unknownVariable() {
  Typed typed;
  typed.mayBeConstant = true;
  return typed;
}

/// Whether it is built only of what JLS 15.29 allows.
bool looksConstant(const syntax::Node& expression) {
  using syntax::Kind;
  bool holds = true;
  syntax::walk(expression, [&](const syntax::Node& node) {
    constexpr std::array kAllowed{Kind::Literal,       Kind::Name,  Kind::Select,
                                  Kind::Parenthesized, Kind::Unary, Kind::Binary,
                                  Kind::Conditional,   Kind::Cast,  Kind::NamedType};
    holds = holds && contains(kAllowed, node.kind);
    return holds;
  });
  return holds;
}

}  // namespace

Attributor::Qualifier Attributor::qualifier(const Node& node, const Scope& scope) {
  if (!node.isExpression()) return {Qualifier::Kind::Type, resolveType(node, scope)};
  if (!node.is<syntax::Name>() && !node.is<syntax::Select>())
    return {Qualifier::Kind::Value, alone(node, scope)};
  Qualifier result = meaningOf(node, scope);
  if (applyAssumption(node, result.typed)) result.kind = Qualifier::Kind::Value;
  recorder_.info(node).isTypeName = result.kind != Qualifier::Kind::Value;
  record(node, result.typed);
  return result;
}

Attributor::Qualifier Attributor::receiver(const Node& node, std::string_view member, const Scope& scope) {
  Qualifier result = qualifier(node, scope);
  const Type& type = result.typed.type;
  if (!type.isPrimitive() || result.kind != Qualifier::Kind::Value || recorder_.isMuted()) return result;
  if (member == syntax::kPlaceholder) return result;
  const syntax::Tree& tree = recorder_.file().tree();
  const Node& value = syntax::skipParentheses(node);
  cause::PrimitiveDereferenced error{type, tree.textOf(value), member, value.is<syntax::Conditional>()};
  error.wrapperHasMember = !members_.methods(boxed(type), member, scope).list.empty();
  if (const auto* conditional = value.as<syntax::Conditional>()) {
    for (const Node* operand : {conditional->third, conditional->second}) {
      if (recorder_.info(*operand).type.isReference()) error.unboxedOperand = tree.textOf(*operand);
    }
  }
  recorder_.error(node, std::move(error));
  return result;
}

Attributor::Qualifier Attributor::meaningOf(const Node& name, const Scope& scope) {
  return name.is<syntax::Name>() ? simpleName(name.to<syntax::Name>(), scope)
                                 : select(name.to<syntax::Select>(), scope);
}

Typed Attributor::variable(const Node& name, const Scope& scope) {
  Qualifier meaning = meaningOf(name, scope);
  return meaning.kind == Qualifier::Kind::Value ? std::move(meaning.typed) : unknownVariable();
}

/// JLS 6.5.2: a variable, else a type, else a package.
Attributor::Qualifier Attributor::simpleName(const syntax::Name& node, const Scope& scope) {
  if (const std::optional<FoundField> found = findVariable(node, scope)) {
    return {Qualifier::Kind::Value,
            found->field == nullptr ? unknownVariable() : variableUse(node, *found, true)};
  }
  const std::optional<Type> type = lookup_.simpleName(node.name, scope);
  return {type ? Qualifier::Kind::Type : Qualifier::Kind::Package, type.value_or(Type())};
}

Attributor::Qualifier Attributor::select(const syntax::Select& node, const Scope& scope) {
  const Qualifier outer = receiver(*node.target, node.name, scope);
  const Type& site = outer.typed.type;
  if (outer.kind == Qualifier::Kind::Package) {
    const ClassInfo* found = declarations_.topLevelClass(dottedName(*node.target), node.name);
    return found == nullptr ? outer : Qualifier{Qualifier::Kind::Type, Type::ofClass(*found)};
  }
  const bool isOnType = outer.kind == Qualifier::Kind::Type;
  if (!isOnType && node.name == "length" && skipTypeVariables(site).isArray()) {
    return {Qualifier::Kind::Value, Type(Primitive::Int)};
  }
  if (const std::optional<FoundField> found = members_.field(site, node.name, scope)) {
    return {Qualifier::Kind::Value, variableUse(node, *found, isOnType)};
  }
  const ClassInfo* inner =
      isOnType && site.isClass() ? lookup_.memberClass(site.classInfo(), node.name) : nullptr;
  if (inner != nullptr) return {Qualifier::Kind::Type, Type::ofClass(*inner)};
  return {Qualifier::Kind::Value, isOnType || outer.typed.mayBeConstant ? unknownVariable() : Typed()};
}

/// Without a field in the result, a variable has the name but a class that cannot be found may hide it.
std::optional<FoundField> Attributor::findVariable(const syntax::Name& node, const Scope& scope) {
  std::optional<FoundField> found;
  bool mayBeHidden = false;
  for (const Scope* level = &scope; level != nullptr && !found; level = level->outer) {
    if (level->isClassBody) {
      const Type owner = declaredType(*level->enclosingClass->info);
      found = members_.field(owner, node.name, scope);
      mayBeHidden = mayBeHidden || (!found && !hasKnownHierarchy(owner));
    } else if (const auto local = level->variables.find(node.name); local != level->variables.end()) {
      // A lambda's body may be read after later locals have joined the scope.
      const VariableSymbol& symbol = *local->second;
      if (symbol.kind == VariableKind::Parameter || symbol.declaration->range.begin <= node.range.begin) {
        found = FoundField{&symbol, symbol.type};
      }
    }
  }
  if (!found) found = findImportedField(node.name, scope);
  return found && mayBeHidden ? FoundField{} : found;
}

std::optional<FoundField> Attributor::findImportedField(std::string_view name, const Scope& scope) {
  for (const std::string_view imported : {name, std::string_view()}) {
    for (const ClassInfo* info : scope.file->staticImportsOf(imported)) {
      const Type owner = info == nullptr ? Type() : Type::ofClass(*info);
      std::optional<FoundField> found = members_.field(owner, name, scope);
      if (found && found->field->isStatic()) return found;
      if (!imported.empty() && !hasKnownHierarchy(owner)) return FoundField{};
    }
  }
  return std::nullopt;
}

/// JLS 15.12.1: the innermost class that has a method of the name, else the static imports.
Candidates Attributor::findMethods(std::string_view name, const Scope& scope) {
  for (const Scope* level = &scope; level != nullptr; level = level->outer) {
    if (!level->isClassBody) continue;
    Candidates found = members_.methods(declaredType(*level->enclosingClass->info), name, scope);
    if (!found.list.empty() || !found.isComplete) return found;
  }
  Candidates all;
  for (const std::string_view imported : {name, std::string_view()}) {
    for (const ClassInfo* info : scope.file->staticImportsOf(imported)) {
      const Type owner = info == nullptr ? Type() : Type::ofClass(*info);
      const Candidates found = members_.methods(owner, name, scope);
      all.isComplete = all.isComplete && found.isComplete;
      for (const Candidate& candidate : found.list) {
        const auto isKnown = [&](const Candidate& other) {
          return other.method == candidate.method ||
                 (imported.empty() && isOverrideEquivalent(other, candidate));
        };
        if (candidate.method->isStatic() && !anyOf(all.list, isKnown)) all.list.push_back(candidate);
      }
    }
  }
  return all;
}

/// Only a simple name or `Type.name` is a constant expression (JLS 15.29).
Typed Attributor::variableUse(const Node& node, const FoundField& found, bool isByName) {
  const VariableSymbol& symbol = *found.field;
  recorder_.info(node).variable = &symbol;
  if (isAssignedTo(node)) return found.type;
  Typed typed = capture(found.type);
  const bool hasConstantType =
      symbol.type.isPrimitive() || symbol.type == stringType() || symbol.type.isUnknown();
  if (!isByName || !symbol.modifiers.has(Modifier::Final) || !hasConstantType) return typed;
  if (symbol.declaration == nullptr) return {typed.type, symbol.constant};
  const Typed& constant = symbol.kind == VariableKind::Field ? constantOfField(symbol) : constants_[&symbol];
  typed.constant = constant.constant;
  typed.mayBeConstant = constant.mayBeConstant;
  return typed;
}

const Typed& Attributor::constantOfField(const VariableSymbol& field) {
  static const Typed kTooDeep = unknownVariable();
  if (depth_ > kDeepestConstantUse && !constants_.contains(&field)) return kTooDeep;
  // The entry is there before it is filled, which ends a cycle.
  const auto [entry, isNew] = constants_.try_emplace(&field);
  Typed& constant = entry->second;
  const Node* initializer = field.declaration->initializer;
  if (!isNew || initializer == nullptr || field.type.isUnknown()) return constant;
  constant.mayBeConstant = field.declaration->isDamaged;
  if (constant.mayBeConstant || !looksConstant(*initializer)) return constant;

  const bool wasMuted = recorder_.mute(true);
  depth_ += kLevelsPerConstant;
  const Typed value = alone(*initializer, *field.owner->scope);
  depth_ -= kLevelsPerConstant;
  recorder_.mute(wasMuted);
  if (value.constant) constant.constant = foldCast(*value.constant, field.type);
  constant.mayBeConstant = value.mayBeConstant;
  return constant;
}

/// `this`, `super`, `Outer.this`, `Outer.super` or `Interface.super`.
Typed Attributor::self(const Node& node, const Node* outerName, const Scope& scope) {
  const ClassSymbol* symbol = scope.enclosingClass;
  if (outerName != nullptr) {
    const Type named = qualifier(*outerName, scope).typed.type;
    if (!named.isClass()) return {};
    if (node.is<syntax::Super>() && named.classInfo().isInterface()) {
      recorder_.info(node).classSymbol = symbol;
      return asSuper(declaredType(*symbol->info), named.classInfo()).value_or(Type());
    }
    while (symbol != nullptr && symbol->info != &named.classInfo()) symbol = symbol->enclosing;
    if (symbol == nullptr) return {};
  }
  recorder_.info(node).classSymbol = symbol;
  if (node.is<syntax::Super>()) return superclassOf(*symbol);
  // Loose code may come from any class, so its `this` serves only to reach what it declares.
  const bool isLoose = symbol->declaration->form == syntax::ClassForm::Snippet;
  const auto* call = node.parent->as<syntax::Call>();
  const bool isQualifier = node.parent->is<syntax::Select>() || node.parent->is<syntax::MethodReference>() ||
                           (call != nullptr && call->target == &node);
  return isLoose && !isQualifier ? Type() : declaredType(*symbol->info);
}

}  // namespace jternary::semantics
