#include "core/base/lists.h"
#include "core/explain/conversions/words.h"
#include "core/explain/steps/steps.h"
#include "core/explain/words/citations.h"
#include "core/explain/words/words.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

std::string_view sectionOf(ConditionalKind kind) {
  if (kind == ConditionalKind::Boolean) return "15.25.1";
  return kind == ConditionalKind::Numeric ? "15.25.2" : "15.25.3";
}

RichText bothTypes(const Question& question) {
  const auto& [second, third] = question.operands;
  return phrase("{} and {}", {typeText(second.type), typeText(third.type)});
}

RichText whyReference(const Question& question) {
  for (const Side side : kSides) {
    const QuestionOperand& operand = question.operands[side];
    const RichText name = operandText(question, side);
    if (operand.type.isNull()) return phrase("`null` is neither a number nor a truth value");
    if (!unboxed(operand.type))
      return phrase("{} is neither a number nor a truth value", {typeText(operand.type)});
    if (!hasBoxing(question.edition) && !operand.type.isPrimitive()) {
      return phrase("{} is just a class, since there is no unboxing before Java 5", {typeText(operand.type)});
    }
    if (!hasPolyExpressions(question.edition) || operand.form == OperandForm::Plain) continue;
    if (operand.form == OperandForm::PatternUse) {
      return phrase(
          "{} gets its type from a pattern in the condition, so javac, unlike the JLS, counts it as a "
          "reference",
          {name});
    }
    return phrase(
        operand.form == OperandForm::GenericCall
            ? "{} calls a generic method, whose declared return type is a type variable, not a number"
            : "{} is itself a reference expression",
        {name});
  }
  return phrase("{} mix a truth value with a number", {bothTypes(question)});
}

Step kindStep(const Answer& answer) {
  const Question& question = answer.question;
  const ConditionalKind kind = answer.plan.derivation.kind;
  if (kind == ConditionalKind::Reference) {
    return citedStep(StepRole::Fact, plain("A reference conditional"),
                     phrase("{}. So the rules for references apply.", {whyReference(question)}), "15.25");
  }
  const bool isNumber = kind == ConditionalKind::Numeric;
  RichText text =
      phrase(isNumber ? "{} are both numbers" : "{} are both truth values", {bothTypes(question)});
  const auto either = [&](auto test) {
    return test(question.operands.second.type) || test(question.operands.third.type);
  };
  if (either([](const Type& type) { return !type.isPrimitive(); })) {
    append(text, plain(" once unboxed"));
  } else if (either([](const Type& type) { return type.is(Primitive::Char); })) {
    append(text, phrase(" (`char` counts as one)"));
  }
  append(text, plain(". Their types alone decide the result's type, wherever the value goes."));
  return citedStep(StepRole::Fact, plain(isNumber ? "A numeric conditional" : "A boolean conditional"), text,
                   "15.25");
}

RichText sameTypeText(const Answer& answer, bool applies) {
  const auto& [second, third] = answer.question.operands;
  if (applies) return phrase("Yes, so the type is {}, and nothing is converted.", {typeText(second.type)});
  if (typeName(second.type) != typeName(third.type)) return phrase("No: {}.", {bothTypes(answer.question)});
  return phrase("No. Both read {}, but a wildcard may stand for another type in each.",
                {typeText(second.type)});
}

RichText wrapperText(const Answer& answer, const RuleTrial& trial) {
  const auto& operands = answer.question.operands;
  if (trial.verdict == Verdict::Applies) {
    return phrase(
        "Yes, and the primitive wins: the type is {}, so the {} is unboxed.",
        {typeText(answer.plan.derivation.type), typeText(operands[trial.side.value_or(Side::Second)].type)});
  }
  if (operands.second.type.isPrimitive() == operands.third.type.isPrimitive()) {
    return plain(operands.second.type.isPrimitive() ? "No: both are primitives." : "No: both are wrappers.");
  }
  const Side primitive = operands.second.type.isPrimitive() ? Side::Second : Side::Third;
  return phrase("No: the wrapper of {} is {}, not {}.",
                {typeText(operands[primitive].type), typeText(boxed(operands[primitive].type)),
                 typeText(operands[opposite(primitive)].type)});
}

RichText constantText(const Answer& answer, const RuleTrial& trial) {
  const Side side = trial.side.value_or(Side::Second);
  const QuestionOperand& operand = answer.question.operands[side];
  const Primitive narrow = unboxed(answer.question.operands[opposite(side)].type).value_or(Primitive::Int);
  const RichText name = operandText(answer.question, side);
  RichText value = name;
  if (operand.constant && literalOf(valueOf(*operand.constant)) != operand.code) {
    value = phrase("{}, which is {},", {name, code(literalOf(valueOf(*operand.constant)))});
  }
  switch (trial.verdict) {
    case Verdict::Applies:
      return phrase("Yes: {} is within the range of {}, {}. So the constant is narrowed, and the type is {}.",
                    {value, typeText(narrow), rangeText(narrow), typeText(narrow)});
    case Verdict::NotConstant:
      return phrase("No: {} is not a constant. A constant from {} in its place would make the type {}.",
                    {name, rangeText(narrow), typeText(narrow)});
    case Verdict::ConstantNotInt:
      return phrase("No: {} is a constant, but of type {}. Only an `int` counts.",
                    {name, typeText(operand.type)});
    case Verdict::ConstantOutOfRange:
      return phrase("No: {} is outside the range of {}, {}.", {value, typeText(narrow), rangeText(narrow)});
    default: return phrase("No: that takes an `int` constant beside a `byte`, `short` or `char`.");
  }
}

RichText promotionText(const Answer& answer) {
  const Type& type = answer.plan.derivation.type;
  const bool isOperandType = anyOf(
      kSides, [&](Side side) { return unboxed(answer.question.operands[side].type) == type.primitive(); });
  return phrase(isOperandType
                    ? "No special rule applies, so both operands take the wider of the two types, {}, "
                      "as they would in an addition."
                    : "No special rule applies, so both operands are promoted as in an addition, where "
                      "nothing is narrower than {}.",
                {typeText(type)});
}

RichText nullText(const Answer& answer, const RuleTrial& trial) {
  const auto& operands = answer.question.operands;
  if (trial.verdict != Verdict::Applies) {
    const bool hasNull = operands.second.type.isNull() || operands.third.type.isNull();
    return plain(hasNull ? "Yes, but the other is a primitive, and there is no boxing before Java 5."
                         : "No.");
  }
  const Type& other = operands[opposite(trial.side.value_or(Side::Second))].type;
  if (!other.isPrimitive()) return phrase("Yes, so the other operand gives the type: {}.", {typeText(other)});
  return phrase("Yes. {} cannot be `null`, so it is boxed, and the type is {}.",
                {phrase("A primitive {}", {typeText(other)}), typeText(boxed(other))});
}

RichText assignableText(const Answer& answer, const RuleTrial& trial) {
  if (trial.verdict != Verdict::Applies) {
    return phrase(
        "No. Up to Java 1.4 nothing is boxed and no common supertype is looked for, so {} cannot be "
        "the operands of one conditional.",
        {bothTypes(answer.question)});
  }
  const Side wider = trial.side.value_or(Side::Second);
  return phrase("Yes: every {} is {}, so that is the type.",
                {typeText(answer.question.operands[opposite(wider)].type),
                 withArticle(answer.question.operands[wider].type)});
}

RichText targetText(const Answer& answer, Verdict verdict) {
  const Context& context = answer.question.context;
  if (verdict == Verdict::StandaloneInJavac) {
    return phrase(
        "By the text of the JLS it does. But javac types a conditional alone when each operand is a "
        "primitive, a wrapper or `null`, and these steps follow javac.");
  }
  if (verdict == Verdict::NoTarget) {
    if (context.kind == ContextKind::Alone) return plain("No: it stands alone here.");
    return phrase("No: only an assignment or an argument does, not {}.",
                  {plain(context.kind == ContextKind::Cast ? "a cast" : "a concatenation")});
  }
  RichText text = context.kind == ContextKind::Assign
                      ? phrase("Yes: it is a poly expression, and has the type of its target, {}.",
                               {typeText(context.target)})
                      : plain("Yes: it is a poly expression, and has the type of the parameter it goes to.");
  addSentence(text, "Each operand meets that type on its own, as with if/else.");
  if (!answer.plan.standalone.error && answer.plan.standalone.type != answer.plan.derivation.type) {
    addSentence(text, "Alone it would be {}.", {typeText(answer.plan.standalone.type)});
  }
  return text;
}

Step trialStep(const Answer& answer, const RuleTrial& trial) {
  const bool applies = trial.verdict == Verdict::Applies;
  const auto step = [&](std::string_view title, const RichText& text, std::string_view section = {}) {
    StepRole role = applies ? StepRole::Deciding : StepRole::Skipped;
    if (!applies && trial.rule == Rule::Assignable) role = StepRole::Error;
    if (trial.verdict == Verdict::StandaloneInJavac) role = StepRole::Fact;
    return citedStep(role, phrase(title), text,
                     section.empty() ? sectionOf(answer.plan.derivation.kind) : section);
  };
  switch (trial.rule) {
    case Rule::SameType: return step("The same type?", sameTypeText(answer, applies));
    case Rule::PrimitiveAndWrapper:
      return step("A primitive and its own wrapper?", wrapperText(answer, trial));
    case Rule::ByteAndShort:
      return step("A `byte` and a `short`?",
                  applies ? phrase("Yes. Every `byte` fits in a `short`, so the type is `short`.")
                          : phrase("No: {}.", {bothTypes(answer.question)}),
                  "15.25.2");
    case Rule::FittingConstant:
      return step("An `int` constant that fits?", constantText(answer, trial), "15.25.2");
    case Rule::Promotion: {
      Step promotion = step("Binary numeric promotion", promotionText(answer), "15.25.2");
      promotion.citations.push_back(jlsCitation("5.6"));
      return promotion;
    }
    case Rule::NullOperand: return step("Is one operand `null`?", nullText(answer, trial));
    case Rule::Assignable: return step("Can one be assigned to the other?", assignableText(answer, trial));
    default: return step("Does the context give the type?", targetText(answer, trial.verdict));
  }
}

/// For a poly conditional the context steps say this, once the target is known.
void addOperandConversions(std::vector<Step>& steps, const Answer& answer) {
  const Derivation& derivation = answer.plan.derivation;
  RichText text;
  std::string_view section;
  for (const Side side : kSides) {
    const ConversionChain& chain = derivation.conversions[side];
    addSentence(text, side == Side::Second ? "If the condition is true, {} {}." : "If it is false, {} {}.",
                {operandText(answer.question, side), chainText(chain)});
    if (section.empty() && !chain.empty() && !chain.front().from.isNull())
      section = namesOf(chain.front().kind).section;
  }
  if (section.empty()) return;
  if (anyOf(kSides,
            [&](Side side) { return includes(derivation.conversions[side], ConversionKind::Unboxing); })) {
    addSentence(text, "Unboxing `null` throws `NullPointerException`.");
  }
  steps.push_back(citedStep(StepRole::Fact, plain("The chosen operand is converted"), text, section));
}

}  // namespace

void addRuleSteps(std::vector<Step>& steps, const Answer& answer) {
  const Derivation& derivation = answer.plan.derivation;
  steps.push_back(kindStep(answer));
  for (const RuleTrial& trial : derivation.trials) {
    if (trial.rule == Rule::LeastUpperBound) {
      addLubSteps(steps, answer, trial);
      continue;
    }
    steps.push_back(trialStep(answer, trial));
    if (trial.verdict == Verdict::NoTarget && derivation.type.isPrimitive()) {
      addSentence(steps.back().text,
                  "With no target, javac falls back on the rules for numbers and truth values.");
    }
  }
  if (!derivation.error && !derivation.isPoly()) addOperandConversions(steps, answer);
}

}  // namespace jternary
