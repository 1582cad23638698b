#include "core/question/compare/surprises.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/question/compare/probes.h"

namespace jternary {
namespace {

/// The operand reaches the context as it is, or the very conversions of if/else are applied to it.
bool isPlainlyTheSame(const Plan& plan, Side side) {
  const Delivery& ifElse = plan.ifElse[side];
  if (!ifElse.compiles()) return false;
  if (plan.delivery.resolution && ifElse.resolution &&
      (plan.delivery.resolution->chosen() != ifElse.resolution->chosen() ||
       plan.delivery.resolution->phase != ifElse.resolution->phase)) {
    return false;
  }
  const ConversionChain& own = plan.derivation.conversions[side];
  return own.empty() || (plan.delivery.conversions.empty() && own == ifElse.conversions);
}

}  // namespace

std::vector<Hazard> findHazards(const Question& question, const Plan& plan,
                                const PerSide<const std::vector<Value>&>& probes) {
  std::vector<Hazard> hazards;
  if (!plan.compiles()) return hazards;
  for (const Side side : kSides) {
    if (isPlainlyTheSame(plan, side)) continue;
    for (const Value& probe : probes[side]) {
      const std::optional<Difference> difference =
          differenceBetween(runConditional(question, plan, side, probe),
                            runIfElse(question, plan, side, probe), question.context.kind);
      const auto isKnown = [&](const Hazard& hazard) {
        return hazard.side == side && hazard.difference == difference;
      };
      if (!difference || anyOf(hazards, isKnown)) continue;
      const auto milder = std::find_if(hazards.begin(), hazards.end(),
                                       [&](const Hazard& hazard) { return hazard.difference > difference; });
      hazards.insert(milder, {side, *difference, probe});
    }
  }
  return hazards;
}

std::vector<Hazard> findHazards(const Question& question, const Plan& plan) {
  return findHazards(question, plan,
                     {probeValues(question.operands.second, Side::Second),
                      probeValues(question.operands.third, Side::Third)});
}

}  // namespace jternary
