#include "core/semantics/lombok/lombok.h"

#include <array>

#include "core/base/lists.h"
#include "core/semantics/lombok/generator.h"
#include "core/syntax/tree.h"

namespace jternary::semantics::lombok {
namespace {

struct Logger {
  std::string_view annotation;
  std::string_view packageName;
  std::string_view name;
};

constexpr std::array<Logger, 9> kLoggers{{{"Slf4j", "org.slf4j", "Logger"},
                                          {"XSlf4j", "org.slf4j.ext", "XLogger"},
                                          {"Log", "java.util.logging", "Logger"},
                                          {"Log4j", "org.apache.log4j", "Logger"},
                                          {"Log4j2", "org.apache.logging.log4j", "Logger"},
                                          {"CommonsLog", "org.apache.commons.logging", "Log"},
                                          {"JBossLog", "org.jboss.logging", "Logger"},
                                          {"Flogger", "com.google.common.flogger", "FluentLogger"},
                                          {"CustomLog", "", ""}}};

void addLogField(const Generator& generator) {
  for (const Logger& logger : kLoggers) {
    if (!generator.annotated.marker({logger.annotation})) continue;
    VariableSymbol& field = generator.source.generatedFields.emplace_back();
    field.name = generator.annotated.config().logFieldName;
    field.kind = VariableKind::Field;
    field.owner = &generator.source.symbol;
    for (const Modifier modifier : {Modifier::Private, Modifier::Static}) field.modifiers.add(modifier);
    if (const ClassInfo* info = generator.declarations.topLevelClass(logger.packageName, logger.name))
      field.type = Type::ofClass(*info);
    generator.source.symbol.fieldsByName.push_back(&field);
  }
}

/// `@Value`, `@FieldDefaults` and `@UtilityClass` change what is written.
void adjustModifiers(const Generator& generator) {
  const AnnotatedClass& annotated = generator.annotated;
  const bool isUtility = static_cast<bool>(annotated.marker({"UtilityClass"}));
  for (MethodSymbol& method : generator.source.symbol.methods) {
    if (isUtility && !method.isConstructor()) method.modifiers.add(Modifier::Static);
  }
  const std::string level =
      annotated.marker({"FieldDefaults"})
          .text("level",
                annotated.marker({"Value"}) || annotated.config().makesFieldsPrivate ? "PRIVATE" : "");
  for (VariableSymbol& field : generator.source.symbol.fields) {
    if (annotated.isFinal(*field.declaration) &&
        !(field.declaration->initializer != nullptr && annotated.isInitializable(*field.declaration))) {
      field.modifiers.add(Modifier::Final);
    }
    if (isUtility) field.modifiers.add(Modifier::Static);
    const bool hasLevel = anyOf(std::array{Modifier::Public, Modifier::Protected, Modifier::Private},
                                [&](Modifier modifier) { return field.modifiers.has(modifier); });
    if (hasLevel || field.isStatic() || annotated.marker(*field.declaration, {"PackagePrivate"})) continue;
    if (level == "PUBLIC") field.modifiers.add(Modifier::Public);
    if (level == "PROTECTED") field.modifiers.add(Modifier::Protected);
    if (level == "PRIVATE") field.modifiers.add(Modifier::Private);
  }
}

/// On the class or on one of its fields and methods.
template <typename Predicate>
bool hasAnnotation(const AnnotatedClass& annotated, Predicate holds) {
  const auto isOn = [&](const syntax::Declared* declared) {
    return declared != nullptr && anyOf(declared->annotations, [&](const syntax::Annotation* annotation) {
             return holds(annotation->name) && isLombok(*annotation, *annotated.file.unit);
           });
  };
  return isOn(&annotated.node) || anyOf(annotated.node.members, [&](const syntax::Node* member) {
           return !member->is<syntax::Class>() && isOn(syntax::declaredBy(*member));
         });
}

bool addsUnlistedMembers(std::string_view annotation) {
  constexpr std::array<std::string_view, 5> kNames{"Delegate", "ExtensionMethod", "Helper",
                                                   "StandardException", "WithBy"};
  return contains(kNames, annotation);
}

}  // namespace

void addMembers(SourceClass& source, Declarations& declarations) {
  const Generator generator{source, declarations};
  const Config& config = generator.annotated.config();
  const bool isAnnotated = hasAnnotation(generator.annotated, [](std::string_view) { return true; });
  if (isAnnotated || config.makesFieldsFinal || config.makesFieldsPrivate) adjustModifiers(generator);
  if (isAnnotated) {
    if (hasAnnotation(generator.annotated, addsUnlistedMembers)) source.symbol.listed = ListedMembers::Some;
    addLogField(generator);
    addConstructors(generator);
    addAccessors(generator);
  }
  addBuilderMethods(generator);
}

}  // namespace jternary::semantics::lombok
