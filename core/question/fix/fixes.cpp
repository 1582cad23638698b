#include "core/question/fix/fixes.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/question/compare/probes.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/type_names.h"
#include "core/values/operators.h"

namespace jternary {
namespace {

using Casts = PerSide<std::vector<Type>>;

/// The question with casts on its operands, and what the casts do to their values.
struct Rewrite {
  Question question;
  PerSide<ConversionChain> conversions;
  Plan plan;
};

/// Nothing if it does not compile.
std::optional<Rewrite> rewrite(const Question& question, const Casts& casts) {
  Rewrite result{question, {}, {}};
  for (const Side side : kSides) {
    QuestionOperand& operand = result.question.operands[side];
    for (const Type& target : casts[side]) {
      const auto chain = convert(operand, target, ConversionContext::Casting, question.edition);
      if (!chain || !isDenotable(target)) return std::nullopt;
      result.conversions[side].insert(result.conversions[side].end(), chain->begin(), chain->end());
      operand.type = capture(target);
      operand.constant = operand.constant ? foldCast(*operand.constant, target) : std::nullopt;
      operand.form = OperandForm::Plain;
    }
  }
  result.plan = planQuestion(result.question);
  if (!result.plan.compiles()) return std::nullopt;
  return result;
}

bool behavesAsIfElse(const Answer& answer, const Casts& casts) {
  std::optional<Rewrite> fixed = rewrite(answer.question, casts);
  if (!fixed) return false;
  return allOf(kSides, [&](Side side) {
    ConversionChain& conversions = fixed->plan.derivation.conversions[side];
    conversions.insert(conversions.begin(), fixed->conversions[side].begin(), fixed->conversions[side].end());
    return allOf(probeValues(answer.question.operands[side], side), [&](const Value& probe) {
      const std::optional<Outcome> got = runConditional(fixed->question, fixed->plan, side, probe);
      const std::optional<Outcome> expected = runIfElse(answer.question, answer.plan, side, probe);
      return got && expected && !compareOutcomes(*got, *expected, answer.question.context.kind);
    });
  });
}

Casts castBothTo(const Question& question, const Type& type) {
  return {castsBetween(question.operands.second.type, type),
          castsBetween(question.operands.third.type, type)};
}

/// The least intrusive first.
std::optional<Casts> castsThatKeepOperands(const Answer& answer) {
  const Question& question = answer.question;
  std::vector<Type> commonTypes;
  const Type wrapper = boxed(question.operands.second.type);
  if (wrapper == boxed(question.operands.third.type)) commonTypes.push_back(wrapper);
  if (!question.context.target.isUnknown()) commonTypes.push_back(question.context.target);
  commonTypes.push_back(objectType());
  for (const Type& type : commonTypes) {
    Casts casts = castBothTo(question, type);
    if (behavesAsIfElse(answer, casts)) return casts;
  }
  return std::nullopt;
}

std::optional<Casts> castsThatShowConversion(const Answer& answer) {
  const auto& [second, third] = answer.question.operands;
  if (!answer.plan.compiles() || upwardProjection(second.type) == upwardProjection(third.type))
    return std::nullopt;
  const bool goesToDouble = answer.plan.skipsRounding.second || answer.plan.skipsRounding.third;
  Casts casts = castBothTo(answer.question,
                           goesToDouble ? Primitive::Double : upwardProjection(answer.plan.derivation.type));
  const bool changesNothing = casts.second.empty() && casts.third.empty();
  const std::optional<Rewrite> fixed = changesNothing ? std::nullopt : rewrite(answer.question, casts);
  const auto overloadOf = [](const Plan& plan) {
    return plan.delivery.resolution ? plan.delivery.resolution->chosen() : std::nullopt;
  };
  if (!fixed || overloadOf(fixed->plan) != overloadOf(answer.plan)) return std::nullopt;
  return casts;
}

/// Only where promotion harms the narrower operand, and the wider one is a primitive not certain to be cut.
std::optional<Casts> castsThatNarrow(const Answer& answer) {
  if (answer.plan.derivation.rule() != Rule::Promotion) return std::nullopt;
  for (const Hazard& hazard : answer.hazards) {
    const QuestionOperand& narrow = answer.question.operands[hazard.side];
    const QuestionOperand& wide = answer.question.operands[opposite(hazard.side)];
    const std::optional<Primitive> narrowType = unboxed(narrow.type);
    const std::optional<Primitive> wideType = unboxed(wide.type);
    if (!narrowType || !wide.type.isPrimitive() || isSubtype(*wideType, *narrowType)) continue;
    if (wide.constant && !isRepresentable(std::get<PrimitiveValue>(*wide.constant), *narrowType)) continue;
    Casts casts = castBothTo(answer.question, narrow.type);
    if (rewrite(answer.question, casts)) return casts;
  }
  return std::nullopt;
}

}  // namespace

std::vector<Type> castsBetween(const Type& from, const Type& to) {
  if (from.isNull() || upwardProjection(from) == to) return {};
  const std::optional<Primitive> source = unboxed(from);
  const std::optional<Primitive> target = unboxed(to);
  std::vector<Type> casts;
  if (source && target && source != target) {
    if (!from.isPrimitive() && !isSubtype(*source, *target)) casts.emplace_back(*source);
    if (!to.isPrimitive()) casts.emplace_back(*target);
  }
  casts.push_back(to);
  return casts;
}

std::string castCode(const QuestionOperand& operand, const std::vector<Type>& casts,
                     std::string (*spell)(const Type&)) {
  std::string code = operand.code;
  bool bindsLoosely = operand.bindsLoosely;
  const Type* current = &operand.type;
  for (const Type& target : casts) {
    if (current->isPrimitive() && boxed(*current) == target) {
      code = concat({spell(target), ".valueOf(", code, ")"});
    } else {
      // `(Object) -1` would be a subtraction.
      const bool looksBinary = !target.isPrimitive() && code.find_first_of("+-") == 0;
      code = concat({"(", spell(target), ") ", bindsLoosely || looksBinary ? "(" + code + ")" : code});
    }
    bindsLoosely = false;
    current = &target;
  }
  return code;
}

std::vector<Fix> suggestFixes(const Answer& answer) {
  std::vector<Fix> fixes;
  const auto offer = [&](FixKind kind, const std::optional<Casts>& casts) {
    if (!casts) return;
    const auto isSame = [&](const Fix& fix) {
      return fix.casts.second == casts->second && fix.casts.third == casts->third;
    };
    if (anyOf(fixes, isSame)) return;
    const auto& [second, third] = answer.question.operands;
    fixes.push_back(
        {kind, *casts, {castCode(second, casts->second, typeName), castCode(third, casts->third, typeName)}});
  };
  if (answer.plan.ifElseCompiles() && (!answer.hazards.empty() || !answer.plan.compiles())) {
    offer(FixKind::KeepOperands, castsThatKeepOperands(answer));
    if (fixes.empty()) offer(FixKind::IfElse, Casts{});
  }
  offer(FixKind::Narrowing, castsThatNarrow(answer));
  offer(FixKind::ExplicitConversion, castsThatShowConversion(answer));
  return fixes;
}

}  // namespace jternary
