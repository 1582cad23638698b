#include "core/explain/conversions/words.h"

#include <array>

#include "core/base/text.h"
#include "core/explain/words/citations.h"
#include "core/explain/words/words.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary {

const ConversionNames& namesOf(ConversionKind kind) {
  // In the order of ConversionKind.
  static constexpr std::array<ConversionNames, 10> kNames{{
      {"widen", "widened", "widening primitive conversion", "5.1.2"},
      {"narrow", "narrowed", "narrowing primitive conversion", "5.1.3"},
      {"narrow", "widened to int and narrowed", "widening and narrowing primitive conversion", "5.1.4"},
      {"upcast", "upcast", "widening reference conversion", "5.1.5"},
      {"downcast", "downcast", "narrowing reference conversion", "5.1.6"},
      {"downcast", "downcast", "unchecked narrowing reference conversion", "5.1.6.2"},
      {"box", "boxed", "boxing conversion", "5.1.7"},
      {"unbox", "unboxed", "unboxing conversion", "5.1.8"},
      {"unchecked", "converted unchecked", "unchecked conversion", "5.1.9"},
      {"to text", "converted", "string conversion", "5.1.11"},
  }};
  return kNames[static_cast<std::size_t>(kind)];
}

RichText chainText(const ConversionChain& chain) {
  if (chain.empty() || chain.front().from.isNull()) return plain("stays as it is");
  RichText text;
  for (const Conversion& conversion : chain) {
    append(text, phrase(text.empty() ? "is {} to {}" : ", then {} to {}",
                        {plain(namesOf(conversion.kind).participle), typeText(conversion.to)}));
  }
  return text;
}

RichText refusalText(Refusal refusal, const TypedExpression& from, const Type& to) {
  const RichText source = typeText(from.type);
  const RichText target = typeText(to);
  const Primitive targetPrimitive = unboxed(to).value_or(Primitive::Int);
  switch (refusal) {
    case Refusal::Unknown: return phrase("Not enough is known about {} and {} to tell.", {source, target});
    case Refusal::NeedsNarrowing:
      return phrase("Going from {} to {} can lose information, so it needs a cast.", {source, target});
    case Refusal::ConstantOutOfRange:
      return phrase("The constant {} is outside the range of {}, which is {}.",
                    {code(from.constant ? literalOf(valueOf(*from.constant)) : ""), typeText(targetPrimitive),
                     rangeText(targetPrimitive)});
    case Refusal::BooleanAndNumber:
      return phrase("Java never converts between truth values and numbers, so not from {} to {}.",
                    {source, target});
    case Refusal::NullToPrimitive: return phrase("A primitive {} cannot be `null`.", {target});
    case Refusal::NoBoxing:
      return phrase("Going from {} to {} takes boxing or unboxing, which came with Java 5.",
                    {source, target});
    case Refusal::WrongWrapper:
      return phrase(
          "Boxing turns {} into {}, and never into {}. Java does not convert a number and box it in one go.",
          {withArticle(from.type), withArticle(boxed(from.type)), withArticle(to)});
    case Refusal::UnboxingThenNarrowing:
      return phrase(
          "Unboxing {} gives {}. Java may then widen that, but not narrow it to {}, even in a cast.",
          {withArticle(from.type), withArticle(unboxed(from.type).value_or(Primitive::Int)), target});
    case Refusal::NeedsDowncast:
      return phrase("Not every {} is {}, so it needs a cast.", {source, withArticle(boxed(to))});
    case Refusal::TypeArgumentsDiffer:
      return phrase("The type arguments of {} and {} do not match.", {source, target});
    case Refusal::Unrelated: break;
  }
  return phrase("No {} can be {}, so not even a cast would help.", {source, withArticle(to)});
}

Step missingFeatureStep(Edition edition, const std::string& feature) {
  return citedStep(StepRole::Error, plain("Too new for this edition"),
                   phrase("{} has no {}.", {plain(editionName(edition)), plain(feature)}), "15.25");
}

std::vector<Hop> hopsOf(const ConversionChain& chain, const ConversionTrace& trace) {
  std::vector<Hop> hops;
  for (std::size_t i = 0; i < chain.size(); ++i) {
    Hop hop{std::string(namesOf(chain[i].kind).verb), shortTypeName(chain[i].to), ""};
    hop.throws = i + 1 >= trace.values.size();
    hop.value = hop.throws ? std::string(simpleName(trace.thrown.value_or(Thrown::NullPointerException)))
                           : literalOf(trace.values[i + 1]);
    hops.push_back(hop);
    if (hop.throws) break;
  }
  return hops;
}

Ending endingOf(const ConversionTrace& trace) {
  Ending ending;
  if (trace.thrown) {
    ending.summary = phrase("throws {}", {code(simpleName(*trace.thrown))});
    ending.throws = concat({"java.lang.", simpleName(*trace.thrown)});
    return ending;
  }
  const Value& value = trace.values.back();
  ending.summary = phrase("gives {}", {valueText(value)});
  ending.text = textOf(value);
  if (!isNull(value)) ending.className = typeName(runtimeClassOf(value));
  return ending;
}

Ending compileFailure() {
  Ending ending;
  ending.summary = plain("does not compile");
  ending.compiles = false;
  return ending;
}

}  // namespace jternary
