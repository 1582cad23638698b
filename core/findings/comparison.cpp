#include "core/findings/comparison.h"

#include <cmath>

#include "core/base/lists.h"
#include "core/question/compare/probes.h"
#include "core/types/boxing.h"
#include "core/types/subtyping.h"

namespace jternary::findings {
namespace {

/// With a supertype missing, "does not convert" may be wrong.
bool hasOnlyKnownTypes(const Question& question) {
  const auto isKnown = [](const Type& type) { return !mentionsUnknown(type) && hasKnownHierarchy(type); };
  const Context& context = question.context;
  return isKnown(question.operands.second.type) && isKnown(question.operands.third.type) &&
         (context.target.isUnknown() || isKnown(context.target));
}

bool isNeverPicked(const semantics::TypedFile& file, const syntax::Conditional& node, Side side) {
  const std::optional<Constant>& constant = file.info(*node.condition).constant;
  return constant && *constant == Constant(PrimitiveValue::ofBoolean(side == Side::Third));
}

bool isComputedApart(const semantics::TypedFile& file, const syntax::Conditional& node) {
  return node.parent->is<syntax::Parenthesized>() || file.info(*node.condition).constant;
}

/// An outer `double` conditional takes an `int` straight from the `float` one inside it, as in
/// Plan::skipsRounding.
bool isWidenedByOuter(const semantics::TypedFile& file, const syntax::Conditional& node) {
  const syntax::Conditional* inner = &node;
  while (file.typeOf(*inner).is(Primitive::Float) && !isComputedApart(file, *inner)) {
    inner = inner->parent->as<syntax::Conditional>();
    if (inner == nullptr) return false;
    if (file.typeOf(*inner).is(Primitive::Double)) return true;
  }
  return false;
}

}  // namespace

std::vector<Trial> noticedTrials(const Destination& destination, const Question& question, const Plan& plan,
                                 const PerSide<std::vector<Value>>& probes) {
  std::vector<Trial> trials;
  for (const Hazard& hazard : findHazards(question, plan, {probes.second, probes.third})) {
    std::optional<Outcome> got = runConditional(question, plan, hazard.side, hazard.witness);
    std::optional<Outcome> expected = runIfElse(question, plan, hazard.side, hazard.witness);
    if (!got || !destination.notices(hazard.difference, *got, expected)) continue;
    trials.push_back({hazard.side, hazard.difference, hazard.witness, std::move(*got), std::move(expected)});
  }
  return trials;
}

std::vector<Value> Comparer::probesOf(const syntax::Node& node, QuestionOperand& operand, Side side) {
  const std::optional<Primitive> content = unboxed(operand.type);
  if (operand.constant || !content) return probeValues(operand, side);
  if (!operand.type.isPrimitive()) {
    if (nullness_.empty()) nullness_ = analyseNullness(file_);
    operand.mayBeNull = mayBeNull(nullness_[node.id]);
    if (nullness_[node.id] == Nullness::Null) {
      operand.value = NullValue{};
      return {NullValue{}};
    }
  }
  std::vector<Value> probes;
  if (const auto values = knownValues_.valuesOf(node)) {
    for (const PrimitiveValue value : *values) {
      addIfAbsent(probes, operand.type.isPrimitive() ? Value(value) : Value(BoxedValue{value}));
    }
    operand.value = probes.front();
    return probes;
  }
  probes = probeValues(operand, side);
  const double magnitude = knownValues_.magnitudeOf(node);
  const auto isOutOfReach = [&](const Value& probe) {
    const std::optional<PrimitiveValue> number = primitiveIn(probe);
    return number && isIntegral(*content) && std::abs(number->asDouble()) > magnitude;
  };
  probes.erase(std::remove_if(probes.begin() + 1, probes.end(), isOutOfReach), probes.end());
  return probes;
}

Comparison Comparer::compare(const semantics::TypedConditional& conditional) {
  Comparison result{destinationOf(file_, conditional), semantics::questionOf(file_, conditional)};
  Question& question = result.question;
  question.context = result.destination.context;
  for (const Side side : kSides) {
    result.probes[side] = probesOf(operandNode(*conditional.node, side), question.operands[side], side);
    if (isNeverPicked(file_, *conditional.node, side)) result.probes[side].clear();
  }
  const semantics::TypedConditional& outermost = *result.destination.outermost;
  question.isComputedApart =
      isComputedApart(file_, *conditional.node) ||
      (outermost.derivation.type.is(Primitive::Float) && isComputedApart(file_, *outermost.node));
  result.plan = planQuestion(question);
  if (!result.plan.compiles() && &outermost != &conditional && outermost.isTyped()) {
    // It reaches the destination only by way of the outer one's promotion. Its own unboxing still counts.
    const bool isUnboxedAnyway = question.context.target.isPrimitive();
    question.context = isUnboxedAnyway ? conditional.context : Context{};
    result.destination.observed = Observed::Nothing;
    result.plan = planQuestion(question);
  }
  if (hasOnlyKnownTypes(question))
    result.trials = noticedTrials(result.destination, question, result.plan, result.probes);
  if (isWidenedByOuter(file_, *conditional.node)) {
    std::erase_if(result.trials, [&](const Trial& trial) {
      return trial.difference == Difference::Precision &&
             unboxed(question.operands[trial.side].type) == Primitive::Int;
    });
  }
  return result;
}

}  // namespace jternary::findings
