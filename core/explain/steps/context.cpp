#include "core/base/lists.h"
#include "core/explain/conversions/words.h"
#include "core/explain/steps/steps.h"
#include "core/explain/words/citations.h"
#include "core/explain/words/words.h"
#include "core/types/boxing.h"

namespace jternary {
namespace {

RichText overloadList(const Context& context, const std::vector<std::size_t>& positions) {
  std::vector<RichText> names;
  names.reserve(positions.size());
  for (const std::size_t position : positions)
    names.push_back(overloadText(context, context.overloads[position]));
  return listOf(names);
}

/// What an overload has to accept.
RichText argumentText(const Answer& answer) {
  if (!answer.plan.derivation.isPoly()) return withArticle(answer.plan.derivation.type);
  const auto& [second, third] = answer.question.operands;
  return phrase("both {} and {}", {withArticle(second.type), withArticle(third.type)});
}

Step phaseStep(InvocationPhase phase, StepRole role, const RichText& text) {
  switch (phase) {
    case InvocationPhase::Strict:
      return citedStep(role, plain("An overload that needs no boxing?"), text, "15.12.2.2");
    case InvocationPhase::Loose:
      return citedStep(role, plain("One with boxing or unboxing?"), text, "15.12.2.3");
    case InvocationPhase::VariableArity: break;
  }
  return citedStep(role, plain("One of variable arity?"), text, "15.12.2.4");
}

void addOverloadSteps(std::vector<Step>& steps, const Answer& answer, const OverloadResolution& resolution) {
  const Context& context = answer.question.context;
  for (const InvocationPhase phase : kInvocationPhases) {
    if (phase == resolution.phase) break;
    steps.push_back(
        phaseStep(phase, StepRole::Skipped, phrase("No: none takes {} that way.", {argumentText(answer)})));
  }
  if (resolution.applicable.empty()) {
    steps.push_back(phaseStep(resolution.phase, StepRole::Error,
                              phrase("No. So no {} takes {}, and the call does not compile.",
                                     {code(context.methodName), argumentText(answer)})));
    return;
  }
  RichText text = phrase(resolution.applicable.size() == 1 ? "Yes: {} takes {}." : "Yes: {} take {}.",
                         {overloadList(context, resolution.applicable), argumentText(answer)});
  const bool isChosen = resolution.chosen().has_value();
  if (resolution.applicable.size() > 1) {
    addSentence(
        text,
        isChosen ? "{} is the most specific." : "Of {} none is the most specific, so the call is ambiguous.",
        {overloadList(context, resolution.maximallySpecific)});
  }
  if (isChosen) addSentence(text, "The compiler makes this choice once, for both branches.");
  steps.push_back(phaseStep(resolution.phase, isChosen ? StepRole::Fact : StepRole::Error, text));
  if (resolution.applicable.size() > 1) steps.back().citations.push_back(jlsCitation("15.12.2.5"));
}

Step operandsMeetTarget(const Answer& answer, std::string_view section) {
  const Derivation& derivation = answer.plan.derivation;
  RichText text;
  for (const Side side : kSides) {
    const RichText name = operandText(answer.question, side);
    if (const std::optional<Refusal> refusal = derivation.refusals[side]) {
      addSentence(text, "The value of {} does not fit. {}",
                  {name, refusalText(*refusal, answer.question.operands[side], derivation.type)});
    } else {
      addSentence(text, "The value of {} {}.", {name, chainText(derivation.conversions[side])});
    }
  }
  return citedStep(derivation.error ? StepRole::Error : StepRole::Fact,
                   phrase("Each operand goes to {}", {typeText(derivation.type)}), text, section);
}

RichText resultConversionText(const Answer& answer) {
  const ConversionChain& chain = answer.plan.delivery.conversions;
  RichText text = phrase("The {} {}.", {typeText(answer.plan.derivation.type), chainText(chain)});
  if (includes(chain, ConversionKind::Unboxing)) addSentence(text, "If it is `null`, that throws.");
  if (includes(chain, ConversionKind::NarrowingReference))
    addSentence(text, "The JVM checks the object's class first.");
  if (includes(chain, ConversionKind::UncheckedNarrowingReference) ||
      includes(chain, ConversionKind::Unchecked)) {
    addSentence(text, "Nothing can check the type arguments, so javac warns.");
  }
  const bool reboxes = includes(chain, ConversionKind::Boxing) && anyOf(kSides, [&](Side side) {
                         return includes(answer.plan.derivation.conversions[side], ConversionKind::Unboxing);
                       });
  if (reboxes) addSentence(text, "That box need not be the object that went in.");
  return text;
}

Step resultMeetsTarget(const Answer& answer, std::string_view title, std::string_view section) {
  const Context& context = answer.question.context;
  const RichText heading = phrase(title, {typeText(context.target)});
  const std::optional<Refusal> refusal = answer.plan.delivery.refusal;
  if (!refusal) return citedStep(StepRole::Fact, heading, resultConversionText(answer), section);
  RichText text = refusalText(*refusal, {answer.plan.derivation.type}, context.target);
  const bool constantWouldFit = anyOf(kSides, [&](Side side) {
    const Delivery& alone = answer.plan.ifElse[side];
    return context.kind == ContextKind::Assign &&
           includes(alone.conversions, ConversionKind::NarrowingPrimitive);
  });
  if (constantWouldFit) {
    addSentence(
        text,
        "A constant that fits needs no cast, but a conditional whose condition can vary is no constant.");
  }
  return citedStep(StepRole::Error, heading, text, section);
}

void addInvocationSteps(std::vector<Step>& steps, const Answer& answer,
                        const OverloadResolution& resolution) {
  addOverloadSteps(steps, answer, resolution);
  if (!resolution.chosen()) return;
  const std::size_t before = steps.size();
  if (answer.plan.derivation.isPoly()) {
    steps.push_back(operandsMeetTarget(answer, "5.3"));
  } else if (!answer.plan.delivery.conversions.empty()) {
    steps.push_back(
        citedStep(StepRole::Fact, plain("Passed as the argument"), resultConversionText(answer), "5.3"));
  }
  if (resolution.phase == InvocationPhase::VariableArity) {
    addSentence(steps.back().text, "The value becomes the one element of a new array.");
    if (steps.size() > before) steps.back().citations.push_back(jlsCitation("15.12.4.2"));
  }
}

void addUseSteps(std::vector<Step>& steps, const Answer& answer) {
  const Plan& plan = answer.plan;
  if (plan.delivery.resolution) {
    addInvocationSteps(steps, answer, *plan.delivery.resolution);
    return;
  }
  switch (answer.question.context.kind) {
    case ContextKind::Assign:
      steps.push_back(plan.derivation.isPoly() ? operandsMeetTarget(answer, "5.2")
                                               : resultMeetsTarget(answer, "Assigned to {}", "5.2"));
      break;
    case ContextKind::Cast: steps.push_back(resultMeetsTarget(answer, "Cast to {}", "5.5")); break;
    case ContextKind::Concat:
      steps.push_back(
          citedStep(StepRole::Fact, plain("Joined to a string"),
                    phrase("Only now does the value become text, and it is written as {}.",
                           {plan.derivation.type.isPrimitive() ? withArticle(plan.derivation.type)
                                                               : phrase("`toString` has it, or as `null`")}),
                    "5.4"));
      break;
    default: break;
  }
}

}  // namespace

void addContextSteps(std::vector<Step>& steps, const Answer& answer) {
  const Plan& plan = answer.plan;
  if (plan.derivation.error && !plan.derivation.isPoly()) return;
  addUseSteps(steps, answer);
  for (const Side side : kSides) {
    if (!plan.skipsRounding[side]) continue;
    steps.push_back(citedStep(
        StepRole::Fact, plain("javac parts from the JLS here"),
        phrase(
            "By the text, {} is rounded to `float` on its way. javac converts it straight to `double`, so it "
            "keeps more digits. With parentheses around the conditional, or with the Eclipse compiler, it is "
            "rounded.",
            {operandText(answer.question, side)}),
        "15.25"));
  }
}

}  // namespace jternary
