#include "core/findings/unboxing.h"

#include "core/base/lists.h"

namespace jternary::findings {

std::optional<NullFailure> nullFailureOf(const Subject& subject, Side side) {
  if (!subject.comparison) return std::nullopt;
  const Comparison& comparison = *subject.comparison;
  if (!anyOf(comparison.probes[side], isNull)) return std::nullopt;
  const std::optional<Outcome> got = runConditional(comparison.question, comparison.plan, side, NullValue{});
  if (!got || !got->trace.thrown || got->trace.values.size() > got->conversions.size()) return std::nullopt;
  const std::size_t failed = got->trace.values.size() - 1;
  if (got->conversions[failed].kind != ConversionKind::Unboxing) return std::nullopt;
  const std::optional<Outcome> expected = runIfElse(comparison.question, comparison.plan, side, NullValue{});
  return NullFailure{got->conversions[failed].to.primitive(),
                     failed < comparison.plan.derivation.conversions[side].size(), expected.has_value(),
                     expected && expected->trace.thrown};
}

}  // namespace jternary::findings
