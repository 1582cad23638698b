#include <array>

#include "core/base/lists.h"
#include "core/conversions/castability.h"
#include "core/explain/steps/steps.h"
#include "core/explain/words/citations.h"
#include "core/explain/words/words.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/lub.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

using TypePair = std::array<Type, 2>;

RichText boxingSentence(const Question& question) {
  RichText text;
  for (const Side side : kSides) {
    const Type& type = question.operands[side].type;
    if (type.isPrimitive())
      addSentence(text, "The {} is boxed to {}.", {typeText(type), typeText(boxed(type))});
  }
  return text;
}

Step decidingBound(const RichText& text) {
  Step step = citedStep(StepRole::Deciding, plain("What both have in common"), text, "15.25.3");
  step.rule = Rule::LeastUpperBound;
  return step;
}

Step shortcutStep(const Answer& answer, Side wider) {
  const Type& type = answer.plan.derivation.type;
  const Type narrower = boxed(answer.question.operands[opposite(wider)].type);
  RichText text = boxingSentence(answer.question);
  if (isSubtype(narrower, type) && !needsUncheckedConversion(type, narrower)) {
    addSentence(text, "Every {} is {}, so the type is {}. This is their least upper bound.",
                {typeText(narrower), withArticle(type), typeText(type)});
  } else {
    addSentence(text,
                "A raw type, which has no type arguments, can be assigned both ways. Unlike the JLS, javac "
                "then takes "
                "the first operand that the other can be assigned to. So the type is {}.",
                {typeText(type)});
  }
  return decidingBound(text);
}

/// Whether a wildcard's bound holds the `?` at which javac stopped an endless expansion.
bool isCutOff(const Type& type, const ClassInfo& generic, bool isInside) {
  if (isInside && type.isParameterized() && &type.classInfo() == &generic &&
      contains(type.arguments(), Type::unboundedWildcard())) {
    return true;
  }
  return anyOf(type.parts(), [&](const Type& part) { return isCutOff(part, generic, true); });
}

void describeArguments(RichText& text, const Type& component, const TypePair& types) {
  if (!component.isClass() || component.classInfo().typeParameters.empty()) return;
  const Type left = asSuper(types[0], component.classInfo()).value_or(component);
  const Type right = asSuper(types[1], component.classInfo()).value_or(component);
  if (component.isRaw()) {
    addSentence(text, "One operand is a raw {}, so the result has no type arguments either.",
                {typeText(component)});
  } else if (typeName(left) != typeName(right)) {
    addSentence(text, "{} and {} have different type arguments, so a wildcard stands for both.",
                {typeText(left), typeText(right)});
    if (isCutOff(component, component.classInfo(), false)) {
      addSentence(text, "Written out in full, that wildcard would never end, so javac cuts it off with `?`.");
    }
  }
}

void addClassSteps(std::vector<Step>& steps, RichText text, const TypePair& types, const Answer& answer) {
  const std::vector<Type> shared = erasedCandidates(types, answer.question.edition);
  const std::vector<Type> nearest = minimalCandidates(shared);
  addSentence(
      text, nearest.size() == 1 ? "{} and {} share the supertype {}." : "{} and {} share the supertypes {}.",
      {typeText(erasure(types[0])), typeText(erasure(types[1])), typeList(nearest)});
  std::vector<Type> implied = shared;
  std::erase_if(implied, [&](const Type& type) { return contains(nearest, type); });
  if (!implied.empty())
    addSentence(text, "They also share {}, but that is less specific.", {typeList(implied)});
  steps.push_back(citedStep(StepRole::Fact, plain("Which supertypes do they share?"), text, "4.10.4"));
  steps.back().hasDiagram = true;
}

Step boundStep(const Type& bound, const TypePair& types, const Type& result) {
  if (bound.isIntersection()) {
    return decidingBound(
        phrase("{} and {} share several supertypes, such as {}. The type is all of them at once, joined by "
               "`&`. This is their least upper bound.",
               {typeText(erasure(types[0])), typeText(erasure(types[1])),
                typeText(erasure(bound.parts().front()))}));
  }
  RichText text;
  describeArguments(text, bound, types);
  addSentence(text, "The most specific type that both belong to is {}. This is their least upper bound.",
              {code(typeName(result))});
  return decidingBound(text);
}

/// The boxed operands and their bound; of arrays, those of their elements.
struct Meeting {
  TypePair types;
  Type bound;
};

Meeting meetingOf(const Answer& answer) {
  Meeting meeting{{boxed(answer.question.operands.second.type), boxed(answer.question.operands.third.type)},
                  answer.plan.derivation.type};
  for (; meeting.bound.isArray(); meeting.bound = Type(meeting.bound.component())) {
    for (Type& type : meeting.types) type = skipTypeVariables(type).component();
  }
  return meeting;
}

}  // namespace

void addLubSteps(std::vector<Step>& steps, const Answer& answer, const RuleTrial& trial) {
  const Type& result = answer.plan.derivation.type;
  if (trial.side) {
    steps.push_back(shortcutStep(answer, *trial.side));
  } else {
    const auto [types, bound] = meetingOf(answer);
    RichText text = boxingSentence(answer.question);
    if (result.isArray()) addSentence(text, "Both are arrays of objects, so their elements are compared.");
    addClassSteps(steps, text, types, answer);
    steps.push_back(boundStep(bound, types, result));
  }
  if (hasWildcardArgument(result) || anyOf(result.parts(), [&](const Type& part) {
        return result.isIntersection() && hasWildcardArgument(part);
      })) {
    steps.push_back(citedStep(StepRole::Fact, plain("Capture"),
                              plain("Where the value is used, the compiler treats each wildcard as one "
                                    "particular type that it cannot name. "
                                    "Nothing happens at run time."),
                              "5.1.10"));
  }
}

std::vector<RichText> intersectionNotes(const Answer& answer) {
  const auto [types, bound] = meetingOf(answer);
  if (!bound.isIntersection()) return {};
  std::vector<RichText> notes{phrase("The whole type is {}.", {code(typeName(answer.plan.derivation.type))})};
  RichText arguments;
  for (const Type& component : bound.parts()) describeArguments(arguments, component, types);
  if (!arguments.empty()) notes.push_back(std::move(arguments));
  if (anyOf(bound.parts(), [](const Type& part) { return typeName(part) == "Constable"; })) {
    notes.push_back(phrase(
        "`Constable` and `ConstantDesc` are interfaces for tools that write class files. They came with "
        "Java 12, and ordinary code does not use them."));
  }
  return notes;
}

}  // namespace jternary
