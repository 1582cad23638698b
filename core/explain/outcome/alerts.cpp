#include "core/explain/outcome/alerts.h"

#include "core/explain/outcome/branch_story.h"
#include "core/explain/words/words.h"

namespace jternary {
namespace {

RichText surpriseText(const Answer& answer, const Hazard& hazard, bool happensNow) {
  const Question& question = answer.question;
  const QuestionOperand& operand = question.operands[hazard.side];
  const std::optional<Outcome> got = runConditional(question, answer.plan, hazard.side, hazard.witness);
  const std::optional<Outcome> expected = runIfElse(question, answer.plan, hazard.side, hazard.witness);

  const RichText name = operandText(question, hazard.side);
  RichText text = phrase("When it picks {}", {name});
  if (!operand.isFixed && !operand.constant) {
    const bool isObject = !isNull(hazard.witness) && !primitiveIn(hazard.witness);
    text = phrase("{} {} is {} and the condition is {}",
                  {plain(happensNow ? "When" : "If"), name,
                   isObject ? valueText(hazard.witness) : code(literalOf(hazard.witness)),
                   plain(hazard.side == Side::Second ? "true" : "false")});
  }
  append(text, phrase(", it {}", {endingOf(got, question.context).summary}));
  if (got && got->trace.thrown && got->trace.values.size() <= got->conversions.size()) {
    const Conversion& failed = got->conversions[got->trace.values.size() - 1];
    append(text,
           phrase(failed.kind == ConversionKind::Unboxing ? " while unboxing to {}" : " while casting to {}",
                  {typeText(failed.to)}));
  }
  if (hazard.difference == Difference::Precision) append(text, plain(", a different number"));
  append(text, expected ? phrase(". An if/else {}.", {endingOf(expected, question.context).summary})
                        : plain(". With an if/else the compiler would have caught it."));
  return text;
}

/// The exception, and the gravest change of value; a milder one would say the same again.
std::vector<Hazard> otherHazards(const Answer& answer, Side side) {
  const std::optional<Difference> current = answer.branches[side].difference;
  std::vector<Hazard> others;
  for (const Hazard& hazard : answer.hazards) {
    if (hazard.side != side) continue;
    if (hazard.difference != current) others.push_back(hazard);
    if (hazard.difference != Difference::Throws) break;
  }
  return others;
}

bool unboxesNull(const Answer& answer, const Hazard& hazard) {
  return hazard.difference == Difference::Throws && isNull(hazard.witness) &&
         includes(answer.plan.derivation.conversions[hazard.side], ConversionKind::Unboxing) &&
         answer.plan.ifElse[hazard.side].compiles();
}

RichText nullRisk(const Answer& answer, const PerSide<bool>& sides) {
  const RichText subject =
      sides.second && sides.third
          ? plain("the operand it picks")
          : phrase("it picks {} and that",
                   {operandText(answer.question, sides.second ? Side::Second : Side::Third)});
  return phrase("If {} is `null`, unboxing throws `NullPointerException`. An if/else passes the `null` on.",
                {subject});
}

}  // namespace

std::vector<Surprise> surprisesOf(const Answer& answer) {
  std::vector<Surprise> surprises;
  if (!answer.plan.compiles() && answer.plan.ifElseCompiles()) {
    surprises.push_back({plain("An if/else with the same two operands compiles.")});
  }
  for (const Side side : kSides) {
    const Branch& branch = answer.branches[side];
    if (branch.difference)
      surprises.push_back({surpriseText(answer, {side, *branch.difference, branch.value}, true)});
  }
  PerSide<bool> mayUnboxNull{};
  for (const Side side : kSides) {
    for (const Hazard& hazard : otherHazards(answer, side)) {
      if (unboxesNull(answer, hazard)) {
        mayUnboxNull[side] = true;
      } else {
        surprises.push_back({surpriseText(answer, hazard, false), false});
      }
    }
  }
  if (mayUnboxNull.second || mayUnboxNull.third) surprises.push_back({nullRisk(answer, mayUnboxNull), false});
  return surprises;
}

}  // namespace jternary
