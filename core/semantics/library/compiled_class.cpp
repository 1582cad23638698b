#include "core/semantics/library/compiled_class.h"

namespace jternary::semantics {

VariableSymbol& CompiledClass::addField(std::string_view name, Modifiers modifiers,
                                        std::string_view signature, const FindClass& findClass) {
  VariableSymbol& field = symbol.fields.emplace_back();
  field.name = name;
  field.kind = VariableKind::Field;
  field.owner = &symbol;
  field.modifiers = modifiers;
  field.type = SignatureReader(signature, *symbol.info, findClass).readType();
  return field;
}

MethodSymbol& CompiledClass::addMethod(std::string_view name, Modifiers modifiers, std::string_view signature,
                                       const FindClass& findClass) {
  MethodSymbol& method = symbol.methods.emplace_back();
  method.name = name;
  method.owner = &symbol;
  method.origin = MethodOrigin::Library;
  method.modifiers = modifiers;
  SignatureReader reader(signature, *symbol.info, findClass);
  const std::vector<TypeParameter*> parameters = reader.declareTypeParameters(typeParameters_);
  reader.readBounds(parameters);
  method.typeParameters.assign(parameters.begin(), parameters.end());
  reader.take('(');
  while (!reader.atEnd() && !reader.take(')')) method.parameters.push_back(reader.readType());
  method.returnType = reader.take('V') ? Type::voidType() : reader.readType();
  return method;
}

}  // namespace jternary::semantics
