#include "core/explain/outcome/alerts.h"

#include "core/explain/outcome/branch_story.h"
#include "core/explain/words/words.h"

namespace jternary {
namespace {

RichText surpriseText(const Answer& answer, const Surprise& surprise, bool happensNow) {
  const Question& question = answer.question;
  const QuestionOperand& operand = question.operands[surprise.side];
  const Outcome& got = surprise.conditional;
  const std::optional<Outcome>& expected = surprise.ifElse;
  const RichText name = operandText(question, surprise.side);
  RichText text = phrase("When it picks {}", {name});
  if (!operand.isFixed && !operand.constant) {
    const bool isObject = !isNull(surprise.witness) && !primitiveIn(surprise.witness);
    text = phrase("{} {} is {} and the condition is {}",
                  {plain(happensNow ? "When" : "If"), name,
                   isObject ? valueText(surprise.witness) : code(literalOf(surprise.witness)),
                   plain(surprise.side == Side::Second ? "true" : "false")});
  }
  append(text, phrase(", it {}", {endingOf(got, question.context).summary}));
  if (got.trace.thrown && got.trace.values.size() <= got.conversions.size()) {
    const Conversion& failed = got.conversions[got.trace.values.size() - 1];
    append(text,
           phrase(failed.kind == ConversionKind::Unboxing ? " while unboxing to {}" : " while casting to {}",
                  {typeText(failed.to)}));
  }
  if (surprise.difference == Difference::Precision) append(text, plain(", a different number"));
  append(text, expected ? phrase(". An if/else {}.", {endingOf(expected, question.context).summary})
                        : plain(". With an if/else the compiler would have caught it."));
  return text;
}

/// The exception, and the gravest change of value; a milder one would say the same again.
std::vector<Surprise> otherSurprises(const Answer& answer, Side side) {
  const std::optional<Difference> current = answer.branches[side].difference;
  std::vector<Surprise> others;
  for (const Surprise& surprise : answer.surprises) {
    if (surprise.side != side) continue;
    if (surprise.difference != current) others.push_back(surprise);
    if (surprise.difference != Difference::Throws) break;
  }
  return others;
}

bool unboxesNull(const Answer& answer, const Surprise& surprise) {
  return surprise.difference == Difference::Throws && isNull(surprise.witness) &&
         includes(answer.plan.derivation.conversions[surprise.side], ConversionKind::Unboxing) &&
         answer.plan.ifElse[surprise.side].compiles();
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

std::vector<Alert> alertsOf(const Answer& answer) {
  std::vector<Alert> alerts;
  if (!answer.plan.compiles() && answer.plan.ifElseCompiles()) {
    alerts.push_back({plain("An if/else with the same two operands compiles.")});
  }
  for (const Side side : kSides) {
    const Branch& branch = answer.branches[side];
    if (branch.difference)
      alerts.push_back({surpriseText(
          answer, {side, *branch.difference, branch.value, *branch.outcome, branch.ifElse}, true)});
  }
  PerSide<bool> mayUnboxNull{};
  for (const Side side : kSides) {
    for (const Surprise& surprise : otherSurprises(answer, side)) {
      if (unboxesNull(answer, surprise)) {
        mayUnboxNull[side] = true;
      } else {
        alerts.push_back({surpriseText(answer, surprise, false), false});
      }
    }
  }
  if (mayUnboxNull.second || mayUnboxNull.third) alerts.push_back({nullRisk(answer, mayUnboxNull), false});
  return alerts;
}

}  // namespace jternary
