#include "core/base/text.h"
#include "core/explain/conversions/view.h"
#include "core/explain/conversions/words.h"
#include "core/explain/words/case_code.h"
#include "core/explain/words/citations.h"
#include "core/explain/words/words.h"
#include "core/types/capture.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

Step contextRuleStep(ConversionContext context, Edition edition) {
  RichText text = plain("It can widen a number, or upcast an object.");
  if (hasBoxing(edition)) addSentence(text, "It can box before an upcast, or unbox before widening.");
  if (context == ConversionContext::Casting) {
    addSentence(text, "Unlike an assignment, it can also narrow any number, or downcast an object.");
    return citedStep(StepRole::Fact, plain("What a cast can do"), text, "5.5");
  }
  if (context == ConversionContext::Assignment) {
    addSentence(text, "It can also narrow a constant that fits in a `byte`, `short` or `char`.");
    return citedStep(StepRole::Fact, plain("What an assignment can do"), text, "5.2");
  }
  addSentence(text, "Unlike an assignment, it never narrows a constant.");
  return citedStep(StepRole::Fact, plain("What a method call can do"), text, "5.3");
}

RichText wideningText(Primitive from, Primitive to) {
  if (!isFloatingPoint(to) || isRepresentable(maxValue(from), to))
    return plain("The number stays exactly the same.");
  return phrase(
      "A {} keeps about {} digits, and {} can have more. Such a number is rounded, with no warning.",
      {typeText(to), plain(to == Primitive::Float ? "7" : "16"), withArticle(from)});
}

RichText narrowingText(Primitive from, Primitive to) {
  if (!isIntegral(to)) {
    return phrase(
        "The value is rounded to the nearest `float`. One that is too large becomes infinite, and one "
        "that is too small becomes zero.");
  }
  RichText text;
  if (isFloatingPoint(from)) {
    addSentence(text,
                "The fraction is dropped, NaN becomes 0, and what is too large for {} becomes its largest or "
                "smallest value.",
                {withArticle(to == Primitive::Long ? to : Primitive::Int)});
    if (!isNarrowerThanInt(to)) return text;
  }
  const std::string_view bits = to == Primitive::Byte ? "8" : to == Primitive::Int ? "32" : "16";
  addSentence(text, "Only the low {} bits are kept, so a number outside {} changes, and may change its sign.",
              {plain(bits), rangeText(to)});
  return text;
}

RichText boxingText(const Conversion& conversion, const Value& value) {
  RichText text = phrase("The compiler calls `{}.valueOf`.", {typeText(conversion.to)});
  const std::optional<PrimitiveValue> content = primitiveIn(value);
  if (!content) return text;
  if (isInBoxCache(*content)) {
    addSentence(text, "{} is cached, so it is always the same object, and `==` on two such boxes is true.",
                {code(literalOf(value))});
  } else {
    addSentence(
        text,
        "Only `true`, `false` and whole numbers from -128 to 127 are sure to be cached, so `==` on two "
        "boxes of {} may be false.",
        {code(literalOf(value))});
  }
  return text;
}

RichText conversionText(const Conversion& conversion, const Value& value) {
  switch (conversion.kind) {
    case ConversionKind::WideningPrimitive:
      return wideningText(conversion.from.primitive(), conversion.to.primitive());
    case ConversionKind::NarrowingPrimitive:
      return narrowingText(conversion.from.primitive(), conversion.to.primitive());
    case ConversionKind::WideningAndNarrowingPrimitive:
      return phrase(
          "The `byte` is widened to `int` with its sign, and then cut to 16 bits. So -1 becomes 65535.");
    case ConversionKind::Boxing: return boxingText(conversion, value);
    case ConversionKind::Unboxing:
      return phrase(
          "The compiler calls `{}Value()` on the object. If it is `null`, that throws "
          "`NullPointerException`.",
          {typeText(conversion.to)});
    case ConversionKind::NarrowingReference:
      return phrase(
          "The JVM checks that the object is {}, and throws `ClassCastException` if not. `null` passes.",
          {withArticle(conversion.to)});
    case ConversionKind::UncheckedNarrowingReference:
      return plain(
          "The JVM checks the class, but type arguments are gone at run time. So javac warns: a wrong one "
          "shows only later, where an element is used.");
    case ConversionKind::Unchecked:
      return phrase(
          "A raw {} says nothing of its type arguments. It is accepted for the sake of old code, with a "
          "warning.",
          {typeText(conversion.from)});
    default:
      return phrase("Every {} is {}, so nothing happens at run time.",
                    {typeText(conversion.from), withArticle(conversion.to)});
  }
}

std::vector<Step> conversionSteps(const ConversionAnswer& answer) {
  if (answer.missingInEdition) return {missingFeatureStep(answer.edition, *answer.missingInEdition)};
  std::vector<Step> steps{contextRuleStep(answer.context, answer.edition)};
  if (answer.from.variable && hasWildcardArgument(answer.from.variable->type)) {
    steps.push_back(citedStep(
        StepRole::Fact, plain("Capture conversion"),
        plain("Each wildcard first becomes a fresh type variable within the same bounds."), "5.1.10"));
  }
  if (answer.refusal) {
    steps.push_back(citedStep(StepRole::Error, plain("No conversion"),
                              refusalText(*answer.refusal, answer.from, answer.to, answer.edition),
                              "5.1.12"));
  } else if (answer.conversions.empty()) {
    steps.push_back(citedStep(StepRole::Deciding, plain("Identity conversion"),
                              plain("The type is the same, so nothing happens."), "5.1.1"));
  }
  for (std::size_t i = 0; i < answer.conversions.size(); ++i) {
    const Conversion& conversion = answer.conversions[i];
    const ConversionNames& names = namesOf(conversion.kind);
    const Value& value = answer.trace.values[std::min(i, answer.trace.values.size() - 1)];
    steps.push_back(citedStep(
        StepRole::Deciding,
        phrase("{} to {}: {}", {typeText(conversion.from), typeText(conversion.to), plain(names.term)}),
        conversionText(conversion, value), names.section));
  }
  return steps;
}

std::vector<Alert> conversionAlerts(const ConversionAnswer& answer) {
  const ConversionTrace& trace = answer.trace;
  std::vector<Alert> alerts;
  if (trace.thrown || losesInformation(trace)) {
    alerts.push_back({phrase(trace.thrown ? "With {} it {}." : "With {} it {}, which is a different number.",
                             {valueText(trace.values.front()), endingOf(trace).summary}),
                      trace.thrown ? AlertTone::Failure : AlertTone::Surprise});
  } else if (answer.mayLoseInformation) {
    alerts.push_back(
        {plain("This value stays the same, but others come out as a different number."), AlertTone::Caution});
  }
  if (answer.mayThrow && includes(answer.conversions, ConversionKind::Unboxing) &&
      trace.thrown != Thrown::NullPointerException) {
    alerts.push_back({phrase("With `null` it throws `NullPointerException`."), AlertTone::Caution});
  } else if (answer.mayThrow && !trace.thrown) {
    alerts.push_back(
        {phrase("With an object of another class it throws `ClassCastException`."), AlertTone::Caution});
  }
  if (alerts.empty())
    alerts.push_back({plain("It is safe: nothing is lost, and nothing throws."), AlertTone::Safe, false});
  return alerts;
}

std::vector<CodeLine> conversionCode(const ConversionAnswer& answer, const Context& context) {
  const CodePiece target{typeName(answer.to), CodeRole::Target};
  const CodePiece operand = operandPiece(answer.from, Side::Second);
  std::vector<CodeLine> lines;
  if (callsId(answer.from)) lines.push_back({{std::string(kGenericMethodCode)}});
  if (context.kind == ContextKind::Call) lines.push_back({{"void m("}, target, {" x) { … }"}});
  if (answer.from.variable)
    lines.push_back(
        declarationOf(answer.from, Side::Second, answer.trace.values.front(), answer.edition, typeName));
  CodeLine statement = statementOf(context, {operand}, answer.from.bindsLoosely);
  if (context.kind != ContextKind::Call) {
    // The target's last mention is the one that converts.
    const std::string start = statement.front().text;
    const std::size_t at = context.kind == ContextKind::Cast ? start.find('(') + 1 : 0;
    statement.front().text = start.substr(at + target.text.size());
    statement.insert(statement.begin(), {{start.substr(0, at)}, target});
  }
  lines.push_back(std::move(statement));
  return lines;
}

}  // namespace

Context contextOf(const ConversionAnswer& answer) {
  if (answer.context == ConversionContext::Casting) return {ContextKind::Cast, answer.to, {}};
  if (answer.context == ConversionContext::Assignment) return {ContextKind::Assign, answer.to, {}};
  return {ContextKind::Call, {}, {{answer.to}}};
}

Explanation explain(const ConversionAnswer& answer) {
  const Context context = contextOf(answer);
  const Value& value = answer.trace.values.front();
  const std::string source = answer.from.isFixed ? answer.from.code : shortTypeName(answer.from.type);
  Explanation result;
  result.subject = concat({source, " → ", shortTypeName(answer.to)});
  const std::string_view where = placeName(answer.context);
  result.compiles = answer.compiles();
  result.title = concat({result.subject, result.compiles ? "" : " does not compile", " in ", where});
  result.answer = result.compiles
                      ? phrase("In {}, the {} {}.",
                               {plain(where), typeText(answer.from.type), chainText(answer.conversions)})
                      : phrase("This does not compile: {} cannot turn {} into {}.",
                               {plain(where), withArticle(answer.from.type), withArticle(answer.to)});
  result.code = conversionCode(answer, context);
  result.steps = conversionSteps(answer);
  for (Step& step : result.steps) step.place = StepPlace::Main;
  citeEdition(result.steps, answer.edition);

  BranchStory story = startOfStory(answer.from, Side::Second, value);
  story.ending = compileFailure();
  if (result.compiles) {
    result.type = result.standaloneType = typeName(answer.to);
    result.shortType = shortTypeName(answer.to);
    result.alerts = conversionAlerts(answer);
    story.ending = endingOf(answer.trace);
    story.ending.path = answer.from.type.isNull() ? pathOf(answer.conversions, answer.trace)
                                                  : hopsOf(answer.conversions, answer.trace);
    if (story.ending.path.empty()) story.ending.path = {unchangedHop(story)};
  }
  story.ifElse = story.ending;
  result.branches = {story};
  if (result.compiles && answer.to.isPrimitive() && isFloatingPoint(answer.to.primitive())) {
    result.notes.push_back(plain(
        "Before Java 17, a JVM could use a larger range of exponents in the middle of a calculation. The JLS "
        "of those editions calls this value set conversion."));
  }
  return result;
}

}  // namespace jternary
