// The three constructor annotations, and the constructors that @Data, @Value and @Builder imply.
#include "core/base/lists.h"
#include "core/semantics/lombok/generator.h"
#include "core/types/substitution.h"

namespace jternary::semantics::lombok {
namespace {

enum class Arguments : std::uint8_t { None, Required, All };

bool isRequired(const AnnotatedClass& annotated, const syntax::Variable& field) {
  return field.initializer == nullptr && (annotated.isFinal(field) || annotated.marker(field, {"NonNull"}));
}

void addConstructor(const Generator& generator, Arguments arguments, std::optional<Modifiers> access,
                    const std::string& factoryName) {
  if (!access) return;
  const AnnotatedClass& annotated = generator.annotated;
  std::vector<Type> parameters;
  for (const syntax::Variable* field : annotated.instanceFields()) {
    if ((arguments == Arguments::All && annotated.isInitializable(*field)) ||
        (arguments == Arguments::Required && isRequired(annotated, *field))) {
      parameters.push_back(generator.typeOf(field->type));
    }
  }
  const ClassInfo& info = *annotated.symbol.info;
  if (MethodSymbol* factory = generator.addMethod(factoryName, *access, parameters, declaredType(info))) {
    factory->modifiers.add(Modifier::Static);
    factory->typeParameters = info.typeParameters;
  }
  Modifiers hidden;
  hidden.add(Modifier::Private);
  const bool isHidden = !factoryName.empty() || info.kind == ClassKind::Enum;
  generator.addMethod(std::string(kConstructorName), isHidden ? hidden : *access, std::move(parameters),
                      Type::voidType());
}

}  // namespace

void addConstructors(const Generator& generator) {
  const AnnotatedClass& annotated = generator.annotated;
  if (annotated.node.form == syntax::ClassForm::Record) return;
  bool hasConstructor = anyOf(annotated.symbol.methods, [&](const MethodSymbol& method) {
    return method.isConstructor() && !annotated.marker(*method.declaration, {"Tolerate"});
  });
  for (const auto& [name, arguments] : {std::pair{"NoArgsConstructor", Arguments::None},
                                        std::pair{"RequiredArgsConstructor", Arguments::Required},
                                        std::pair{"AllArgsConstructor", Arguments::All}}) {
    const Marker marker = annotated.marker({name});
    if (marker) addConstructor(generator, arguments, marker.access("access"), marker.text("staticName"));
    hasConstructor = hasConstructor || marker;
  }
  if (hasConstructor || annotated.marker({"SuperBuilder"})) return;
  if (annotated.marker({"Builder"})) {
    addConstructor(generator, Arguments::All, Modifiers(), {});
  } else if (const Marker bundle = annotated.marker({"Value", "Data"})) {
    addConstructor(generator, bundle.name() == "Value" ? Arguments::All : Arguments::Required,
                   bundle.access("access"), bundle.text("staticConstructor"));
  }
}

}  // namespace jternary::semantics::lombok
