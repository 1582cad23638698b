#include "core/semantics/declare/declarations.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/semantics/library/jdk.h"
#include "core/semantics/library/slf4j.h"
#include "core/semantics/lombok/lombok.h"
#include "core/semantics/lookup/type_lookup.h"

namespace jternary::semantics {
namespace {

using syntax::ClassForm;

ClassKind kindOf(ClassForm form) {
  switch (form) {
    case ClassForm::Interface: return ClassKind::Interface;
    case ClassForm::Enum: return ClassKind::Enum;
    case ClassForm::Record: return ClassKind::Record;
    case ClassForm::Annotation: return ClassKind::Annotation;
    default: return ClassKind::Class;
  }
}

bool hasConstantWithBody(const syntax::Class& node) {
  return anyOf(node.members, [](const syntax::Node* member) {
    const auto* constant = member->as<syntax::Variable>();
    return constant != nullptr && constant->isEnumConstant &&
           constant->initializer->to<syntax::New>().body != nullptr;
  });
}

Modifiers modifiersOf(const syntax::Class& node, const SourceClass* owner, bool isLocal) {
  Modifiers modifiers = node.modifiers;
  const bool isInInterface = owner != nullptr && owner->symbol.info->isInterface();
  if (isInInterface) modifiers.add(Modifier::Public);
  if (isInInterface || kindOf(node.form) != ClassKind::Class || (owner == nullptr && !isLocal)) {
    modifiers.add(Modifier::Static);
  }
  if (node.form == ClassForm::Record || (node.form == ClassForm::Enum && !hasConstantWithBody(node))) {
    modifiers.add(Modifier::Final);
  }
  return modifiers;
}

void describe(SourceClass& source, const SourceClass* owner) {
  const syntax::Class& node = *source.symbol.declaration;
  const Modifiers modifiers = source.symbol.modifiers;
  ClassInfo& info = source.ownInfo;
  const bool isQualified = owner != nullptr && !owner->ownInfo.name.empty();
  info.packageName = source.scope.file->packageName;
  info.name = isQualified ? concat({owner->ownInfo.name, ".", node.name}) : std::string(node.name);
  info.kind = kindOf(node.form);
  info.isPublic = modifiers.has(Modifier::Public);
  info.isFinal = modifiers.has(Modifier::Final);
  info.isAbstract = modifiers.has(Modifier::Abstract) || info.isInterface();
  if (owner != nullptr && !modifiers.has(Modifier::Static)) {
    info.typeParameters = owner->symbol.info->typeParameters;
    info.enclosingParameterCount = info.typeParameters.size();
  }
  for (const syntax::TypeParameter* parameter : node.typeParameters) {
    source.typeParameters.push_back({std::string(parameter->name), {}});
    info.typeParameters.push_back(&source.typeParameters.back());
  }
}

}  // namespace

Declarations::Declarations(const ClassLibrary& library, const OpenClassPath& openClassPath)
    : library_(library) {
  if (openClassPath)
    classPath_ = openClassPath([this](std::string_view name) { return classHidingFile(name); });
}

/// The source and the JDK win over the class path, also for what a class file refers to.
std::optional<const ClassInfo*> Declarations::classHidingFile(std::string_view binaryName) const {
  const std::size_t slash = binaryName.rfind('/');
  std::string packageName(binaryName.substr(0, slash == std::string_view::npos ? 0 : slash));
  std::replace(packageName.begin(), packageName.end(), '/', '.');
  const std::string_view whole = binaryName.substr(slash + 1);
  const auto package = packages_.find(packageName);
  if (package != packages_.end() && package->second.contains(whole)) return package->second.at(whole);
  const std::vector<std::string_view> names = split(whole, '$');
  const bool isInSource = package != packages_.end() && package->second.contains(names.front());
  const ClassInfo* found =
      isInSource ? package->second.at(names.front()) : library_.topLevelClass(packageName, names.front());
  if (!isInSource && found == nullptr) return std::nullopt;
  for (std::size_t i = 1; i < names.size() && found != nullptr; ++i)
    found = classOf(*found).memberClassNamed(names[i]);
  return found;
}

/// The library's class of the same name. Its members mention that one, so the source must take its identity.
const ClassInfo* Declarations::twinInLibrary(const SourceClass& source, const SourceClass* owner) const {
  const std::string_view name = source.symbol.declaration->name;
  if (program_ != nullptr) return nullptr;
  const bool isOwnerTwin = owner != nullptr && owner->symbol.info != &owner->ownInfo;
  if (isOwnerTwin) return library_.classOf(*owner->symbol.info).memberClassNamed(name);
  // The JDK's table may list a hidden member class without the class around it, under its dotted name.
  return library_.topLevelClass(source.ownInfo.packageName, source.ownInfo.name);
}

SourceClass& Declarations::enter(const syntax::Class& node, const Scope& outer, const SourceClass* owner,
                                 bool isLocal) {
  SourceClass& source = classes_.emplace_back();
  ClassSymbol& symbol = source.symbol;
  source.scope = {&outer, outer.file, &symbol, true, {}, {}};
  symbol.declaration = &node;
  symbol.scope = &source.scope;
  symbol.enclosing = owner != nullptr || isLocal ? outer.enclosingClass : nullptr;
  symbol.modifiers = modifiersOf(node, owner, isLocal);
  describe(source, owner);

  const ClassInfo* twin = twinInLibrary(source, owner);
  const bool isTwin = twin != nullptr && !byInfo_.contains(twin) &&
                      source.ownInfo.enclosingParameterCount == 0 &&
                      twin->typeParameters.size() == node.typeParameters.size();
  symbol.info = isTwin ? twin : &source.ownInfo;
  if (isTwin) source.stage = SourceClass::Stage::HasHeader;
  byInfo_.emplace(symbol.info, &source);
  byNode_.emplace(&node, &source);

  std::size_t position = symbol.info->enclosingParameterCount;
  for (const syntax::TypeParameter* parameter : node.typeParameters) {
    source.scope.types.emplace(parameter->name, Type::variable(*symbol.info->typeParameters[position++]));
  }
  for (const syntax::Node* member : node.members) {
    if (const auto* inner = member->as<syntax::Class>()) {
      symbol.memberClasses.emplace(inner->name, enter(*inner, source.scope, &source, false).symbol.info);
    }
  }
  for (const syntax::Class* builder : lombok::missingBuilders(source))
    symbol.memberClasses.emplace(builder->name, enter(*builder, source.scope, &source, false).symbol.info);
  return source;
}

void Declarations::enterFile(const syntax::Unit& unit, const lombok::Config* lombokConfig) {
  File& file = files_.emplace_back();
  file.names.unit = &unit;
  file.names.lombokConfig = lombokConfig;
  file.names.packageName = unit.packageName;
  file.scope.file = &file.names;
  // A snippet's classes may call its loose methods.
  const Scope& outer =
      unit.snippet == nullptr ? file.scope : enter(*unit.snippet, file.scope, nullptr, false).scope;
  for (const syntax::Class* node : unit.classes) {
    const ClassInfo* info = enter(*node, outer, nullptr, false).symbol.info;
    // No code can name the class of a compact source file.
    if (node->form == ClassForm::Compact) continue;
    file.names.classes.emplace(node->name, info);
    const auto [entry, isNew] = packages_[unit.packageName].emplace(node->name, info);
    if (!isNew) entry->second = nullptr;
  }
}

void Declarations::resolveImports(const syntax::Unit& unit, FileScope& file) const {
  file.hasImplicitImports = unit.packageName.empty();
  for (const syntax::Import* import : unit.imports) {
    if (import->isModule) {
      const std::vector<std::string_view> packages = packagesOfJdkModule(import->name);
      for (const std::string_view package : packages) addIfAbsent(file.modulePackages, package);
      if (packages.empty()) file.hasImplicitImports = false;
      continue;
    }
    const std::string_view name = import->name;
    const std::size_t dot = name.rfind('.');
    const std::string_view last = name.substr(dot + 1);
    if (import->isStatic) {
      const ClassInfo* owner = classByCanonicalName(import->isOnDemand ? name : name.substr(0, dot));
      addIfAbsent(file.staticImports[import->isOnDemand ? std::string_view() : last], owner);
    } else if (!import->isOnDemand) {
      file.classes.emplace(last, classByCanonicalName(name));
    } else if (const ClassInfo* outer = classByCanonicalName(name)) {
      addIfAbsent(file.importedOuterClasses, outer);
    } else if (hasPackage(name)) {
      addIfAbsent(file.importedPackages, name);
    } else if (!name.starts_with("lombok")) {
      file.hasImplicitImports = false;
    }
  }
  file.importedPackages.emplace_back("java.lang");
}

const ClassInfo* Declarations::classByCanonicalName(std::string_view name) const {
  const ClassInfo* found = nullptr;
  std::size_t start = 0;
  for (const std::string_view part : split(name, '.')) {
    if (found != nullptr) {
      found = classOf(*found).memberClassNamed(part);
      if (found == nullptr) return nullptr;
    } else if (start > 0) {
      found = topLevelClass(name.substr(0, start - 1), part);
    }
    start += part.size() + 1;
  }
  return found;
}

bool Declarations::hasPackage(std::string_view name) const {
  return packages_.contains(name) || library_.hasPackage(name) ||
         (classPath_ != nullptr && classPath_->hasPackage(name));
}

void Declarations::completeHeaders() {
  for (File& file : files_) {
    resolveImports(*file.names.unit, file.names);
    lacksImportedClass_ |=
        anyOf(file.names.classes, [](const auto& entry) { return entry.second == nullptr; });
  }
  for (SourceClass& source : classes_) findSupertypes(source);
  for (SourceClass& source : classes_) completeHeader(source);
}

void Declarations::completeMembers(std::size_t index) { declareMembers(classes_[index], *this); }

const ClassSymbol& Declarations::declareLocal(const syntax::Class& node, Scope& scope,
                                              const Type& supertype) {
  const std::size_t first = classes_.size();
  SourceClass& source = enter(node, scope, nullptr, true);
  if (node.form == ClassForm::Anonymous) {
    addSupertype(source, supertype);
    source.stage = SourceClass::Stage::HasHeader;
  } else {
    scope.types.insert_or_assign(node.name, Type::ofClass(*source.symbol.info));
  }
  for (std::size_t i = first; i < classes_.size(); ++i) findSupertypes(classes_[i]);
  for (std::size_t i = first; i < classes_.size(); ++i) completeHeader(classes_[i]);
  for (std::size_t i = first; i < classes_.size(); ++i) completeMembers(i);
  return source.symbol;
}

const SourceClass* Declarations::find(const ClassInfo& info) const {
  const auto found = byInfo_.find(&info);
  if (found != byInfo_.end()) return found->second;
  return program_ == nullptr ? nullptr : program_->find(info);
}

const ClassSymbol& Declarations::classOf(const ClassInfo& info) const {
  if (info.isFromClassFile && classPath_ != nullptr) return classPath_->classOf(info);
  if (const ClassSymbol* symbol = slf4jSymbol(info)) return *symbol;
  const auto found = byInfo_.find(&info);
  return found != byInfo_.end() ? found->second->symbol : library_.classOf(info);
}

const ClassSymbol& Declarations::classOf(const syntax::Class& node) const {
  const auto found = byNode_.find(&node);
  return found != byNode_.end() ? found->second->symbol : program_->classOf(node);
}

bool Declarations::isDeclaredTwice(std::string_view packageName, std::string_view name) const {
  if (program_ != nullptr) return program_->isDeclaredTwice(packageName, name);
  const auto package = packages_.find(packageName);
  return package != packages_.end() && package->second.contains(name) && package->second.at(name) == nullptr;
}

const ClassInfo* Declarations::topLevelClass(std::string_view packageName, std::string_view name) const {
  if (const auto package = packages_.find(packageName); package != packages_.end()) {
    if (const auto found = package->second.find(name); found != package->second.end()) return found->second;
  }
  const ClassInfo* found = library_.topLevelClass(packageName, name);
  if (found != nullptr || program_ != nullptr) return found;
  // With a class path, its other classes would refer to another `Logger` than this one.
  return classPath_ != nullptr ? classPath_->topLevelClass(packageName, name) : slf4jClass(packageName, name);
}

}  // namespace jternary::semantics
