#include "core/question/edition_gaps.h"

#include "core/types/class_info.h"

namespace jternary {

std::optional<std::string> missingIn(Edition edition, const Type& type) {
  if (edition.library == kNewestLibrary) return std::nullopt;
  if (type.isClass() && !hasLibraryOf(edition, type.classInfo().release)) return type.classInfo().name;
  if (type.isParameterized() && edition == Edition::Java4) return "type arguments";
  if (type.is(TypeKind::Captured)) return missingIn(edition, type.capturedWildcard());
  for (const Type& part : type.parts()) {
    if (auto missing = missingIn(edition, part)) return missing;
  }
  return std::nullopt;
}

std::optional<std::string> missingIn(Edition edition, const QuestionOperand& operand) {
  if (edition == Edition::Java4 && operand.form == OperandForm::GenericCall) return "generic methods";
  if (edition == Edition::Java4 && operand.usesBoxing) return "boxing";
  // An intersection that lub made is fine in any edition; one that is written needs Java 8's cast.
  const bool isWritten = operand.variable || operand.isFixed;
  if (edition != Edition::Java8 && isWritten && operand.type.isIntersection())
    return "casts to an intersection";
  return missingIn(edition, operand.type);
}

std::optional<std::string> missingIn(Edition edition, const Context& context) {
  if (edition != Edition::Java8 && context.target.isIntersection()) return "casts to an intersection";
  for (const Parameter& parameter : context.overloads) {
    if (parameter.isVariableArity && edition == Edition::Java4) return "variable-arity methods";
    if (auto missing = missingIn(edition, parameter.type)) return missing;
  }
  return missingIn(edition, context.target);
}

}  // namespace jternary
