#include "core/explain/explain.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/conditional/cert_rules.h"
#include "core/explain/conversions/words.h"
#include "core/explain/outcome/alerts.h"
#include "core/explain/outcome/branch_story.h"
#include "core/explain/outcome/fix_texts.h"
#include "core/explain/outcome/notes.h"
#include "core/explain/steps/diagram.h"
#include "core/explain/steps/steps.h"
#include "core/explain/words/case_code.h"
#include "core/explain/words/citations.h"
#include "core/explain/words/words.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

/// A constant is named by its text, since its value matters to the type.
std::string operandLabel(const QuestionOperand& operand) {
  constexpr std::size_t kLongestLabel = 24;
  std::string type = shortTypeName(operand.variable ? operand.variable->type : operand.type);
  if (callsId(operand) && operand.variable) return concat({"id(", type, ")"});
  const bool isLiteral = operand.isFixed || operand.constant;
  if (!isLiteral || operand.code.size() > kLongestLabel) return type;
  return operand.bindsLoosely ? "(" + operand.code + ")" : operand.code;
}

std::vector<std::string> caseCode(const Answer& answer) {
  const Question& question = answer.question;
  const auto& [second, third] = question.operands;
  std::vector<std::string> lines;
  if (callsId(second) || callsId(third)) lines.emplace_back(kGenericMethodCode);
  if (question.context.kind == ContextKind::Call) {
    for (const Parameter& parameter : question.context.overloads) {
      lines.push_back(
          concat({"void ", question.context.methodName, "(", parameterCode(parameter, typeName), ") { … }"}));
    }
  }
  for (const Side side : kSides) {
    for (std::string& line :
         declarationOf(question.operands[side], answer.branches[side].value, question.edition, typeName)) {
      lines.push_back(std::move(line));
    }
  }
  const std::string resultType = resultTypeCode(question.context, typeName);
  lines.push_back(concat({resultType, resultType.empty() ? "" : " ",
                          useInContext(question.context, conditionalCode(question, {second.code, third.code}),
                                       true, typeName)}));
  return lines;
}

std::vector<Step> stepsOf(const Answer& answer, std::optional<int> certRule) {
  const Edition edition = answer.question.edition;
  if (answer.plan.missingInEdition) return {missingFeatureStep(edition, *answer.plan.missingInEdition)};
  const std::optional<ConditionalError> error = answer.plan.derivation.error;
  if (error == ConditionalError::VoidOperand) {
    return {citedStep(StepRole::Error, plain("An operand has no value"),
                      phrase("A call of a `void` method cannot be an operand. Use if/else."), "15.25")};
  }
  if (error == ConditionalError::UnknownOperand) {
    return {citedStep(StepRole::Fact, plain("A type is unknown"),
                      plain("The rules need the types of both operands, and all their supertypes."),
                      "15.25")};
  }
  std::vector<Step> steps;
  addRuleSteps(steps, answer);
  addContextSteps(steps, answer);
  for (Step& step : steps) {
    citeEdition(step, edition);
    if (step.role == StepRole::Deciding && certRule && !answer.plan.derivation.isPoly()) {
      step.citations.push_back(certCitation(*certRule));
    }
  }
  return steps;
}

RichText promotedText(const Answer& answer) {
  for (const Side side : kSides) {
    if (!answer.plan.derivation.conversions[side].empty()) continue;
    return phrase("the {} is", {typeText(answer.question.operands[opposite(side)].type)});
  }
  return plain("both operands are");
}

RichText answerSentence(const Answer& answer) {
  const Plan& plan = answer.plan;
  const RichText type = typeText(plan.derivation.type);
  if (plan.missingInEdition) {
    return phrase("This does not compile: {} has no {}.",
                  {plain(editionName(answer.question.edition)), plain(*plan.missingInEdition)});
  }
  if (plan.derivation.error == ConditionalError::UnknownOperand)
    return plain("The type cannot be known from this code alone.");
  if (plan.derivation.error && !plan.derivation.isPoly())
    return plain("This does not compile: no rule covers these two operands.");
  if (plan.derivation.error)
    return phrase("This does not compile: an operand cannot be converted to {}.", {type});
  if (plan.delivery.refusal) {
    return phrase(answer.question.context.kind == ContextKind::Cast
                      ? "This does not compile: the type is {}, which cannot be cast to {}."
                      : "This does not compile: the type is {}, which cannot be assigned to {}.",
                  {type, typeText(answer.question.context.target)});
  }
  if (plan.delivery.resolution && !plan.compiles()) {
    return plain(plan.delivery.resolution->applicable.empty()
                     ? "This does not compile: no overload takes it."
                     : "This does not compile: the call is ambiguous.");
  }
  switch (plan.derivation.rule().value_or(Rule::SameType)) {
    case Rule::SameType: return phrase("The type is {}, as for both operands.", {type});
    case Rule::PrimitiveAndWrapper:
      return phrase("The type is {}: the wrapper is unboxed to match the primitive.", {type});
    case Rule::ByteAndShort: return phrase("The type is {}, which holds every `byte` too.", {type});
    case Rule::FittingConstant: return phrase("The type is {}, because the constant fits in it.", {type});
    case Rule::Promotion: return phrase("The type is {}: {} promoted to it.", {type, promotedText(answer)});
    case Rule::NullOperand: return phrase("The type is {}, which can also hold the `null`.", {type});
    case Rule::TargetType: return phrase("The type is {}, taken from where the value goes.", {type});
    default: return phrase("The type is {}, the nearest that holds both operands.", {type});
  }
}

/// CERT's table is older than target typing. Its row still names a poly conditional of plain references.
std::optional<int> certRuleIn(const Answer& answer) {
  if (answer.plan.derivation.isPoly() && answer.plan.standalone.type.isPrimitive()) return std::nullopt;
  return certRuleOf(answer.plan.standalone, answer.question.operands.second, answer.question.operands.third);
}

}  // namespace

Explanation explain(const Answer& answer) {
  const Question& question = answer.question;
  const Plan& plan = answer.plan;
  Explanation result;
  result.subject =
      concat({"c ? ", operandLabel(question.operands.second), " : ", operandLabel(question.operands.third)});
  result.compiles = plan.compiles();
  if (!plan.standalone.type.isUnknown()) result.standaloneType = typeName(plan.standalone.type);
  if (const Type& type = plan.derivation.type.isUnknown() ? plan.standalone.type : plan.derivation.type;
      !type.isUnknown()) {
    result.type = typeName(type);
    result.shortType = shortTypeName(type);
  }
  result.title = result.subject + (result.compiles ? " is " + result.shortType : " does not compile");
  result.rule = plan.standalone.rule();
  result.certRule = certRuleIn(answer);

  result.answer = answerSentence(answer);
  result.code = caseCode(answer);
  result.surprises = alertsOf(answer);
  if (result.compiles && result.surprises.empty()) {
    result.reassurance =
        plain(plan.ifElseCompiles() ? "No surprise: it does what an if/else would."
                                    : "It compiles, though an if/else with these operands would not.");
  }
  result.steps = stepsOf(answer, result.certRule);
  if (anyOf(result.steps, [](const Step& step) { return step.hasDiagram; }))
    result.diagram = diagramOf(answer);
  result.branches = {storyOf(answer, Side::Second), storyOf(answer, Side::Third)};
  result.overload = result.branches.front().ending.overload;
  for (const Fix& fix : suggestFixes(answer)) result.fixes.push_back(describeFix(answer, fix));
  result.notes = notesOn(answer);
  return result;
}

Result<Explanation> explain(const Scenario& scenario) {
  const Result<Question> question = readScenario(scenario);
  if (!question) return question.error();
  return explain(answerQuestion(*question));
}

}  // namespace jternary
