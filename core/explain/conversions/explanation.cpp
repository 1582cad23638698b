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

Step contextRuleStep(ConversionContext context) {
  if (context == ConversionContext::Casting) {
    return citedStep(
        StepRole::Fact, plain("A cast"),
        plain("A cast allows all that a method call does. It can also narrow a primitive, and downcast a "
              "reference, which the JVM then checks."),
        "5.5");
  }
  if (context == ConversionContext::Assignment) {
    return citedStep(
        StepRole::Fact, plain("An assignment"),
        phrase("An assignment may widen, box and then upcast, or unbox and then widen. It also narrows a "
               "constant that fits a `byte`, `short` or `char`."),
        "5.2");
  }
  return citedStep(
      StepRole::Fact, plain("A method call"),
      plain("An argument may be widened, boxed and then upcast, or unboxed and then widened. Unlike an "
            "assignment, a call never narrows a constant."),
      "5.3");
}

RichText wideningText(Primitive from, Primitive to) {
  if (!isFloatingPoint(to) || isRepresentable(maxValue(from), to))
    return plain("The number stays exactly the same.");
  return phrase(
      "A {} has {} significant bits, fewer than {}. A larger number is rounded to the nearest one it can "
      "hold, with no warning.",
      {typeText(to), plain(to == Primitive::Float ? "24" : "53"), withArticle(from)});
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
    addSentence(text,
                "Only truth values and whole numbers from -128 to 127 are sure to be cached, so `==` on two "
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
  std::vector<Step> steps{contextRuleStep(answer.context)};
  if (answer.from.variable && hasWildcardArgument(answer.from.variable->type)) {
    steps.push_back(citedStep(
        StepRole::Fact, plain("Capture conversion"),
        plain("Each wildcard first becomes a fresh type variable within the same bounds."), "5.1.10"));
  }
  if (answer.refusal) {
    steps.push_back(citedStep(StepRole::Error, plain("No conversion"),
                              refusalText(*answer.refusal, answer.from, answer.to), "5.1.12"));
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
  std::vector<Alert> surprises;
  if (trace.thrown || losesInformation(trace)) {
    surprises.push_back({phrase(trace.thrown ? "With {} it {}." : "With {} it {}, a different number.",
                                {valueText(trace.values.front()), endingOf(trace).summary})});
  } else if (answer.mayLoseInformation) {
    surprises.push_back({plain("This value survives, but others come out as a different number."), false});
  }
  if (answer.mayThrow && includes(answer.conversions, ConversionKind::Unboxing) &&
      trace.thrown != Thrown::NullPointerException) {
    surprises.push_back({phrase("With `null` it throws `NullPointerException`."), false});
  } else if (answer.mayThrow && !trace.thrown) {
    surprises.push_back({phrase("With an object of another class it throws `ClassCastException`."), false});
  }
  return surprises;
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
  const std::string_view where = context.kind == ContextKind::Cast     ? "a cast"
                                 : context.kind == ContextKind::Assign ? "an assignment"
                                                                       : "a method call";
  result.compiles = answer.compiles();
  result.title = concat({result.subject, result.compiles ? "" : " does not compile", " in ", where});
  result.answer = result.compiles
                      ? phrase("In {}, the {} {}.",
                               {plain(where), typeText(answer.from.type), chainText(answer.conversions)})
                      : phrase("This does not compile: {} cannot turn {} into {}.",
                               {plain(where), withArticle(answer.from.type), withArticle(answer.to)});
  if (context.kind == ContextKind::Call)
    result.code = {concat({"void m(", typeName(answer.to), " x) { … }"})};
  for (std::string& line : declarationOf(answer.from, value, answer.edition, typeName))
    result.code.push_back(std::move(line));
  const std::string resultType = resultTypeCode(context, typeName);
  result.code.push_back(
      concat({resultType, resultType.empty() ? "" : " ",
              useInContext(context, answer.from.code, answer.from.bindsLoosely, typeName)}));
  result.steps = conversionSteps(answer);

  BranchStory story{
      typeName(answer.from.type), literalFor(answer.from.type, value), {}, compileFailure(), {}};
  if (result.compiles) {
    result.type = result.standaloneType = typeName(answer.to);
    result.shortType = shortTypeName(answer.to);
    result.surprises = conversionAlerts(answer);
    if (result.surprises.empty()) result.reassurance = plain("Safe: nothing is lost, and nothing throws.");
    story.hops = hopsOf(answer.conversions, answer.trace);
    story.ending = endingOf(answer.trace);
  }
  story.ifElse = story.ending;
  result.branches = {story};
  if (result.compiles && answer.to.isPrimitive() && isFloatingPoint(answer.to.primitive())) {
    result.notes.push_back(
        plain("Before Java 17, value set conversion (JLS 5.1.13 of those editions) let a JVM keep "
              "extra exponent range in between. Since 17 it has no effect."));
  }
  return result;
}

}  // namespace jternary
