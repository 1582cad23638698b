// Which code a call runs (JLS 15.12.4.4).
#include "core/base/lists.h"
#include "core/run/classes.h"
#include "core/run/natives.h"
#include "core/types/class_table.h"

namespace jternary::run {

std::vector<RuntimeClass*> ClassLoader::castsTo(const std::vector<Type>& parameters, Code& code) {
  std::vector<RuntimeClass*> casts(parameters.size());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    RuntimeClass* parameter = classOf(parameters[i], code);
    if (parameter != nullptr && parameter->superclass != nullptr) casts[i] = parameter;
  }
  return casts;
}

const Callee* ClassLoader::newCallee(const MethodSymbol* method, RuntimeClass& owner) {
  const bool lacksBody =
      method != nullptr && method->declaration != nullptr && method->declaration->body == nullptr;
  const Native native = lacksBody && owner.code->isLibrary ? nativeNamed(method->name) : nullptr;
  if (lacksBody && native == nullptr) return nullptr;
  Callee& callee = callees_.emplace_back(Callee{method, &owner, native, {}});
  if (method != nullptr) callee.parameterClasses = castsTo(method->parameters, *owner.code);
  return &callee;
}

/// The class and its superclasses, then their interfaces.
std::vector<RuntimeClass*> ClassLoader::ancestorsOf(RuntimeClass& runtimeClass) {
  std::vector<RuntimeClass*> ancestors;
  for (RuntimeClass* level = &runtimeClass; level != nullptr; level = level->superclass)
    ancestors.push_back(level);
  if (runtimeClass.function != nullptr) ancestors.push_back(classOf(runtimeClass.type, *runtimeClass.code));
  for (std::size_t i = 0; i < ancestors.size(); ++i) {
    const RuntimeClass& ancestor = *ancestors[i];
    if (!ancestor.type.isClass()) continue;
    Code& code = ancestor.code == nullptr ? userCode() : *ancestor.code;
    for (const Type& supertype : ancestor.type.classInfo().supertypes) {
      if (supertype.isClass()) addIfAbsent(ancestors, &classOf(supertype.classInfo(), code));
    }
  }
  return ancestors;
}

/// The library's method that a method of a model stands for, or that method itself if it is the model's own.
const MethodSymbol& ClassLoader::modelledBy(const MethodSymbol& model, RuntimeClass& owner) {
  const std::string signature = erasedSignature(model);
  for (const RuntimeClass* ancestor : ancestorsOf(owner)) {
    const ClassSymbol& symbol = userCode().file->classOf(ancestor->type.classInfo());
    for (const MethodSymbol& method : symbol.methodsNamed(model.name)) {
      if (erasedSignature(method) == signature) return method;
    }
  }
  return model;
}

/// A class's method wins over an interface's, and a subinterface's over those it overrides.
const Callee* ClassLoader::inheritedModel(RuntimeClass& receiver, const MethodSymbol& method) {
  RuntimeClass* owner = nullptr;
  const MethodSymbol* best = nullptr;
  for (RuntimeClass* ancestor : ancestorsOf(receiver)) {
    if (!ancestor->isLibrary || ancestor->symbol == nullptr) continue;
    const MethodSymbol* model = modelOfMethod(*ancestor->symbol, method);
    if (model == nullptr || (owner != nullptr && !isInstanceOf(*ancestor, *owner))) continue;
    owner = ancestor;
    best = model;
    if (!ancestor->type.classInfo().isInterface()) break;
  }
  return best == nullptr ? nullptr : newCallee(best, *owner);
}

const Callee* ClassLoader::findOverride(RuntimeClass& receiver, const MethodSymbol& method, Code& caller) {
  if (!receiver.type.isClass()) return inheritedModel(receiver, method);
  RuntimeClass& owner = classOf(*method.owner->info, caller);
  const bool isOfModel = owner.isLibrary && method.origin != semantics::MethodOrigin::Library;
  const MethodSymbol& declared = isOfModel ? modelledBy(method, owner) : method;
  if (isOfModel && &declared == &method) return inheritedModel(receiver, method);

  Code& code = receiver.code == nullptr ? caller : *receiver.code;
  const MethodSymbol& found = code.file->implementationOf(declared, receiver.type.classInfo());
  if (receiver.function != nullptr && found.isAbstract() && found.name != "equals") {
    return newCallee(nullptr, receiver);
  }
  RuntimeClass& foundOwner = classOf(*found.owner->info, code);
  if (found.origin != semantics::MethodOrigin::Library) return newCallee(&found, foundOwner);
  // Outside java.lang, an exception that overrides a method words its own message.
  const bool isOwnWording = foundOwner.symbol == nullptr && found.owner->info->packageName != "java.lang" &&
                            foundOwner.extends(libraryClass("java.lang.Throwable"));
  return isOwnWording ? nullptr : inheritedModel(receiver, found);
}

const Callee* ClassLoader::dispatch(RuntimeClass& receiver, const MethodSymbol& method, Code& caller) {
  if (const auto known = receiver.callees.find(&method); known != receiver.callees.end())
    return known->second;
  return receiver.callees[&method] = findOverride(receiver, method, caller);
}

const Callee* ClassLoader::bind(const MethodSymbol& method, Code& caller) {
  RuntimeClass* owner = &classOf(*method.owner->info, caller);
  const Callee*& callee = owner->callees[&method];
  if (callee != nullptr) return callee;
  if (method.origin != semantics::MethodOrigin::Library) return callee = newCallee(&method, *owner);
  // The library's exceptions only hand their arguments on to Throwable's constructors.
  if (method.isConstructor() && owner->symbol == nullptr) {
    RuntimeClass& throwable = libraryClass("java.lang.Throwable");
    if (owner->extends(throwable)) owner = &throwable;
  }
  const MethodSymbol* model = owner->symbol == nullptr ? nullptr : modelOfMethod(*owner->symbol, method);
  return callee = model == nullptr ? nullptr : newCallee(model, *owner);
}

const MethodSymbol& ClassLoader::libraryMethod(std::string_view className, std::string_view name) {
  const auto methods = userCode().file->classOf(libraryType(className).classInfo()).methodsNamed(name);
  for (const MethodSymbol& method : methods) {
    if (method.parameters.empty()) return method;
  }
  return methods.front();
}

}  // namespace jternary::run
