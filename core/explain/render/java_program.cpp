#include "core/explain/render/java_program.h"

#include "core/base/text.h"
#include "core/explain/conversions/view.h"
#include "core/explain/words/case_code.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

using Lines = std::vector<std::string>;

void appendLines(Lines& lines, const Lines& more, std::string_view indent) {
  for (const std::string& line : more) lines.push_back(concat({indent, line}));
}

Lines declarationLines(const QuestionOperand& operand, const Value& value, Edition edition) {
  if (!operand.variable) return {};
  return {textOf(declarationOf(operand, Side::Second, value, edition, sourceTypeName))};
}

/// The statements that use an expression and print what came of it.
Lines printedUse(const Context& context, Edition edition, const std::string& expression, bool bindsLoosely) {
  const std::string use = useInContext(context, expression, bindsLoosely, sourceTypeName);
  if (context.kind == ContextKind::Alone) {
    // The cast keeps `show` from giving the conditional a target type.
    return {hasPolyExpressions(edition) ? concat({"show((Object) (", use, "));"})
                                        : concat({"show(", use, ");"})};
  }
  const std::string resultType = resultTypeCode(context, sourceTypeName);
  if (resultType.empty()) return {use};
  return {concat({resultType, " ", use}), "show(r);"};
}

Lines helperMethods(const Context& context, Edition edition) {
  Lines lines;
  if (context.kind == ContextKind::Print) return lines;
  for (const Parameter& parameter : context.overloads) {
    lines.push_back(concat({"static void m(", parameterCode(parameter, sourceTypeName), ") {"}));
    lines.push_back(concat({"    System.out.print(\"m(", parameter.name(), "): \");"}));
    lines.emplace_back(parameter.isVariableArity
                           ? "    if (x != null && x.length == 1) show(x[0]); else show(x);"
                           : "    show(x);");
    lines.insert(lines.end(), {"}", ""});
  }
  lines.insert(
      lines.end(),
      {"static void show(Object x) {",
       R"java(    System.out.println(x == null ? "null" : x + " (" + x.getClass().getSimpleName() + ")");)java",
       "}"});
  if (hasBoxing(edition)) return lines;
  for (const Primitive primitive : kPrimitives) {
    lines.push_back(concat({"static void show(", keyword(primitive), " x) { show(new ",
                            typeName(wrapperOf(primitive)), "(x)); }"}));
  }
  return lines;
}

struct ProgramParts {
  Context context;
  Edition edition;
  Lines calls;
  std::string signature;
  Lines declarations;
  Lines statements;
  bool needsId;
};

std::string assemble(const ProgramParts& parts) {
  Lines members{"public static void main(String[] args) {"};
  appendLines(members, parts.calls, "    ");
  members.insert(members.end(), {"}", "", concat({"static void ", parts.signature, " {"})});
  appendLines(members, parts.declarations, "    ");
  members.emplace_back("    try {");
  appendLines(members, parts.statements, "        ");
  members.insert(members.end(),
                 {"    } catch (RuntimeException e) {",
                  "        System.out.println(\"throws \" + e.getClass().getName());", "    }", "}"});
  if (parts.needsId) members.insert(members.end(), {"", std::string(kGenericMethodCode)});
  const Lines helpers = helperMethods(parts.context, parts.edition);
  if (!helpers.empty()) members.emplace_back();
  appendLines(members, helpers, "");

  std::string source = "public class Main {\n";
  for (const std::string& line : members) source += line.empty() ? "\n" : concat({"    ", line, "\n"});
  const bool createsObjects = source.find("new ") != std::string::npos;
  return concat({createsObjects ? "import java.util.*;\n\n" : "", source, "}\n"});
}

std::string conditionalProgram(const Answer& answer, const Lines& statements) {
  const Question& question = answer.question;
  Lines declarations;
  for (const Side side : kSides) {
    appendLines(declarations,
                declarationLines(question.operands[side], answer.branches[side].value, question.edition), "");
  }
  return assemble({question.context,
                   question.edition,
                   {"run(true);", "run(false);"},
                   "run(boolean c)",
                   declarations,
                   statements,
                   callsId(question.operands.second) || callsId(question.operands.third)});
}

/// What `m` shows of an array that it was handed whole: the element, if there is just one.
Value shownOfArray(const Value& value) {
  const auto* array = std::get_if<Instance>(&value);
  if (array == nullptr || array->length != 1) return value;
  const Type& component = array->runtimeClass.component();
  if (!array->characters.empty()) return PrimitiveValue::ofChar(array->characters.front());
  return component.isPrimitive() ? Value(PrimitiveValue::zero(component.primitive())) : Value(NullValue{});
}

std::string predictedLine(const Outcome& outcome) {
  if (outcome.trace.thrown) return concat({"throws java.lang.", simpleName(*outcome.trace.thrown), "\n"});
  if (outcome.isPrinted) return outcome.text() + "\n";
  const bool isWholeArray =
      outcome.overload && outcome.overload->isVariableArity && !outcome.isWrappedInArray;
  const Value value = isWholeArray ? shownOfArray(outcome.value()) : outcome.value();
  return concat({outcome.overload ? "m(" + outcome.overload->name() + "): " : "", textOf(value),
                 isNull(value) ? "" : " (" + typeName(runtimeClassOf(value)) + ")", "\n"});
}

}  // namespace

std::string javaProgramWith(const Answer& answer, const Fix& fix) {
  const Question& question = answer.question;
  const auto& [second, third] = question.operands;
  if (fix.kind != FixKind::IfElse) {
    const std::string conditional = conditionalCode(question, {fix.operands.front(), fix.operands.back()});
    return conditionalProgram(answer, printedUse(question.context, question.edition, conditional, true));
  }
  Lines statements{"if (c) {"};
  appendLines(statements, printedUse(question.context, question.edition, second.code, second.bindsLoosely),
              "    ");
  statements.emplace_back("} else {");
  appendLines(statements, printedUse(question.context, question.edition, third.code, third.bindsLoosely),
              "    ");
  statements.emplace_back("}");
  return conditionalProgram(answer, statements);
}

JavaProgram javaProgram(const Answer& answer) {
  const auto& [second, third] = answer.question.operands;
  JavaProgram program{javaProgramWith(answer, {FixKind::OneType, {}, {second.code, third.code}}), ""};
  for (const Side side : kSides) {
    if (const std::optional<Outcome>& outcome = answer.branches[side].outcome)
      program.predictedOutput += predictedLine(*outcome);
  }
  return program;
}

JavaProgram javaProgram(const ConversionAnswer& answer) {
  const Context context = contextOf(answer);
  const QuestionOperand& from = answer.from;
  JavaProgram program;
  program.source = assemble({context,
                             answer.edition,
                             {"run();"},
                             "run()",
                             declarationLines(from, answer.trace.values.front(), answer.edition),
                             printedUse(context, answer.edition, from.code, from.bindsLoosely),
                             callsId(from)});
  Outcome outcome;
  outcome.trace = answer.trace;
  if (!context.overloads.empty()) outcome.overload = context.overloads.front();
  if (answer.compiles()) program.predictedOutput = predictedLine(outcome);
  return program;
}

}  // namespace jternary
