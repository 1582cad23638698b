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

Step shortcutStep(const Answer& answer, Side wider) {
  const Type& type = answer.plan.derivation.type;
  const Type narrower = boxed(answer.question.operands[opposite(wider)].type);
  RichText text = boxingSentence(answer.question);
  if (isSubtype(narrower, type) && !needsUncheckedConversion(type, narrower)) {
    addSentence(text, "Every {} is {}, so {} is the nearest type that holds both.",
                {typeText(narrower), withArticle(type), typeText(type)});
  } else {
    addSentence(
        text,
        "Before it computes a bound, javac takes the first operand's type if the other can be assigned "
        "to it, or else the reverse. A raw type can be assigned either way, so the type is {}.",
        {typeText(type)});
  }
  return citedStep(StepRole::Deciding, plain("The least upper bound"), text, "15.25.3");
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
    addSentence(text, "One of them has {} raw, so it stays raw.", {typeText(component)});
  } else if (typeName(left) != typeName(right)) {
    addSentence(text, "{} and {} differ in their arguments, so a wildcard covers both.",
                {typeText(left), typeText(right)});
    if (isCutOff(component, component.classInfo(), false)) {
      addSentence(text, "Its bound is this same question again, without end, so javac cuts it off with `?`.");
    }
  }
}

void addClassSteps(std::vector<Step>& steps, RichText text, const TypePair& types, const Answer& answer) {
  const std::vector<Type> shared = erasedCandidates(types, answer.question.edition);
  const std::vector<Type> nearest = minimalCandidates(shared);
  addSentence(text, "Leaving type arguments aside, {} and {} both have {} {}.",
              {typeText(erasure(types[0])), typeText(erasure(types[1])),
               plain(shared.size() == 1 ? "only the supertype" : "the supertypes"), typeList(shared)});
  if (nearest.size() < shared.size()) {
    addSentence(text, nearest.size() == 1 ? "{} implies the rest." : "{} imply the rest.",
                {typeList(nearest)});
  }
  steps.push_back(citedStep(StepRole::Fact, plain("Where do the two hierarchies meet?"), text, "4.10.4"));
  steps.back().hasDiagram = true;
}

Step boundStep(const Type& bound, const TypePair& types, const Type& result) {
  RichText text;
  if (bound.isIntersection()) {
    addSentence(text,
                "No one of those implies the others, so the type is all of them at once: an intersection.");
    for (const Type& component : bound.parts()) describeArguments(text, component, types);
  } else {
    describeArguments(text, bound, types);
  }
  addSentence(text, "The type is {}.", {code(typeName(result))});
  return citedStep(StepRole::Deciding, plain("The least upper bound"), text, "15.25.3");
}

}  // namespace

void addLubSteps(std::vector<Step>& steps, const Answer& answer, const RuleTrial& trial) {
  const Type& result = answer.plan.derivation.type;
  if (trial.side) {
    steps.push_back(shortcutStep(answer, *trial.side));
  } else {
    TypePair types{boxed(answer.question.operands.second.type), boxed(answer.question.operands.third.type)};
    RichText text = boxingSentence(answer.question);
    Type bound = result;
    if (bound.isArray()) addSentence(text, "Both are arrays of references, so their elements are compared.");
    for (; bound.isArray(); bound = Type(bound.component())) {
      for (Type& type : types) type = skipTypeVariables(type).component();
    }
    addClassSteps(steps, text, types, answer);
    steps.push_back(boundStep(bound, types, result));
  }
  if (hasWildcardArgument(result) || anyOf(result.parts(), [&](const Type& part) {
        return result.isIntersection() && hasWildcardArgument(part);
      })) {
    steps.push_back(citedStep(
        StepRole::Fact, plain("Capture"),
        plain("Where the value is used, each outer wildcard becomes a fresh type variable within "
              "the same bounds: some one type that the compiler does not know. Nothing happens at run time."),
        "5.1.10"));
  }
}

}  // namespace jternary
