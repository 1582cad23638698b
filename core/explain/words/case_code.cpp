#include "core/explain/words/case_code.h"

#include "core/base/text.h"
#include "core/explain/words/words.h"
#include "core/types/type_names.h"

namespace jternary {

CodeLine declarationOf(const QuestionOperand& operand, Side side, const Value& value, Edition edition,
                       TypeSpelling spell) {
  if (!operand.variable) return {};
  const auto& [name, type] = *operand.variable;
  const bool isPlain = operand.form == OperandForm::Plain;
  const CodePiece declared{spell(type), isPlain ? CodeRole::OperandType : CodeRole::Text, side};
  CodePiece initializer{literalFor(type, value), isPlain ? CodeRole::OperandValue : CodeRole::Text, side};
  if (edition != Edition::Java8 && initializer.text.ends_with("<>()"))
    initializer.text.erase(initializer.text.size() - 4, 2);
  if (type.isIntersection())
    return {{"var " + name + " = ("}, declared, {") (Object) ("}, initializer, {");"}};
  if (hasBoxing(edition) || !std::holds_alternative<BoxedValue>(value))
    return {declared, {" " + name + " = "}, initializer, {";"}};
  // The field leaves out the cast that a `byte` or `short` needs here.
  const std::string whole = codeOf(value);
  const std::string cast =
      whole.ends_with(initializer.text) ? whole.substr(0, whole.size() - initializer.text.size()) : "";
  if (cast.empty()) initializer.text = whole;
  return {declared,
          {concat({" ", name, " = new ", typeName(runtimeClassOf(value)), "(", cast})},
          initializer,
          {");"}};
}

CodePiece operandPiece(const QuestionOperand& operand, Side side) {
  const bool isVariable = operand.variable && operand.form == OperandForm::Plain;
  return {operand.code, isVariable ? CodeRole::OperandUse : CodeRole::OperandExpression, side};
}

CodeLine statementOf(const Context& context, CodeLine expression, bool bindsLoosely) {
  const std::string code = textOf(expression);
  const std::string resultType = resultTypeCode(context, typeName);
  const std::string use = useInContext(context, code, bindsLoosely, typeName);
  const std::size_t start = use.rfind(code);
  expression.insert(expression.begin(),
                    {concat({resultType, resultType.empty() ? "" : " ", use.substr(0, start)})});
  expression.push_back({use.substr(start + code.size())});
  return expression;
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
