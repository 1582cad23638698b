#include "core/explain/words/case_code.h"

#include "core/base/text.h"
#include "core/explain/words/words.h"
#include "core/types/type_names.h"

namespace jternary {

std::vector<std::string> declarationOf(const QuestionOperand& operand, const Value& value, Edition edition,
                                       TypeSpelling spell) {
  if (!operand.variable) return {};
  const auto& [name, type] = *operand.variable;
  std::string initializer = literalFor(type, value);
  if (!hasBoxing(edition) && std::holds_alternative<BoxedValue>(value)) {
    initializer = concat({"new ", typeName(runtimeClassOf(value)), "(", codeOf(value), ")"});
  }
  if (edition != Edition::Java8 && initializer.ends_with("<>()"))
    initializer.erase(initializer.size() - 4, 2);
  if (!type.isIntersection()) return {concat({spell(type), " ", name, " = ", initializer, ";"})};
  return {concat({"var ", name, " = (", spell(type), ") (Object) (", initializer, ");"})};
}

std::string parameterCode(const Parameter& parameter, TypeSpelling spell) {
  return spell(parameter.targetIn(InvocationPhase::VariableArity)) +
         (parameter.isVariableArity ? "... x" : " x");
}

std::string conditionalCode(const Question& question, const PerSide<std::string>& operands) {
  return concat({question.conditionCode, " ? ", operands.second, " : ", operands.third});
}

std::string useInContext(const Context& context, const std::string& expression, bool bindsLoosely,
                         TypeSpelling spell) {
  const std::string tight =
      bindsLoosely || expression.find_first_of("+-") == 0 ? "(" + expression + ")" : expression;
  switch (context.kind) {
    case ContextKind::Alone: break;
    case ContextKind::Print: return concat({"System.out.", context.methodName, "(", expression, ");"});
    case ContextKind::Call: return concat({context.methodName, "(", expression, ");"});
    case ContextKind::Concat: return concat({"r = \"\" + ", tight, ";"});
    case ContextKind::Assign: return concat({"r = ", expression, ";"});
    case ContextKind::Cast: return concat({"r = (", spell(context.target), ") ", tight, ";"});
  }
  return expression;
}

std::string resultTypeCode(const Context& context, TypeSpelling spell) {
  if (context.kind == ContextKind::Concat) return "String";
  if (context.kind != ContextKind::Assign && context.kind != ContextKind::Cast) return "";
  return context.target.isIntersection() ? "Object" : spell(context.target);
}

bool callsId(const QuestionOperand& operand) {
  return operand.form == OperandForm::GenericCall && (operand.variable || operand.isFixed);
}

}  // namespace jternary
