#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/findings/fixes/fixes.h"
#include "core/question/fix/fixes.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/type_names.h"

namespace jternary::findings {
namespace {

/// Whether the leaf, cast to `type`, reaches the destination as it would by itself.
bool survivesCast(const Nest& nest, const Leaf& leaf, const Type& type) {
  const Question question{{leaf.operand, leaf.operand}, nest.destination.context, nest.edition};
  Plan plan;
  plan.ifElse = {nest.deliveryOf(leaf), {}};
  plan.delivery = deliver({type}, question.context, nest.edition);
  TypedExpression current = leaf.operand;
  ConversionChain& conversions = plan.derivation.conversions.second;
  for (const Type& target : castsBetween(leaf.operand.type, type)) {
    const auto chain = convert(current, target, ConversionContext::Casting, nest.edition);
    if (!chain) return false;
    conversions.insert(conversions.end(), chain->begin(), chain->end());
    current = {target};
  }
  if (!plan.compiles() || (leaf.operand.type.isNull() && type.isPrimitive())) return false;
  // With no if/else to go by, the cast must at least keep the number.
  if (!plan.ifElse.second.compiles() && includes(conversions, ConversionKind::NarrowingPrimitive) &&
      nest.destination.outermost->derivation.type != Type(unboxed(type).value_or(Primitive::Int))) {
    return false;
  }
  return noticedTrials(nest.destination, question, plan, {leaf.probes, {}}).empty();
}

/// The least intrusive first.
std::vector<Type> commonTypesOf(const Nest& nest) {
  const Context& context = nest.destination.context;
  const Type& own = nest.destination.outermost->derivation.type;
  std::vector<Type> types;
  if (context.target.isPrimitive()) types.push_back(context.target);
  if (unboxed(own)) types.push_back(boxed(upwardProjection(own)));
  // A `var` would take any other type too, and its uses might no longer compile.
  if (withParentheses(*nest.root).parent->is<syntax::Variable>() && context.kind == ContextKind::Alone)
    return types;
  if (nest.destination.observed == Observed::Nothing) return types;
  if (!context.target.isUnknown()) addIfAbsent(types, context.target);
  for (const Parameter& parameter : context.overloads) {
    if (context.overloads.size() == 1 && !parameter.isVariableArity) addIfAbsent(types, parameter.type);
  }
  // `%f` would refuse an operand that stayed an integer.
  const bool isFormatted =
      anyOf(context.overloads, [](const Parameter& parameter) { return parameter.isVariableArity; });
  if (nest.destination.observed == Observed::Number && isFormatted) types.emplace_back(Primitive::Double);
  addIfAbsent(types, objectType());
  return types;
}

TextEdit castEdit(const syntax::Node& node, const QuestionOperand& operand, const std::vector<Type>& casts) {
  return {node.range, castCode(operand, casts, sourceTypeName)};
}

}  // namespace

std::optional<SourceFix> giveOperandsOneType(const Nest& nest) {
  for (const Type& type : commonTypesOf(nest)) {
    const auto survives = [&](const Leaf& leaf) { return survivesCast(nest, leaf, type); };
    if (!isDenotable(type) || !allOf(nest.leaves, survives)) continue;
    SourceFix fix{concat({"Give the operands the type ", typeName(type)}), {}};
    for (const Leaf& leaf : nest.leaves) {
      const std::vector<Type> casts = castsBetween(leaf.operand.type, type);
      if (!casts.empty()) fix.edits.push_back(castEdit(*leaf.node, leaf.operand, casts));
    }
    if (!fix.edits.empty()) return fix;
  }
  return std::nullopt;
}

std::optional<SourceFix> spellOutConversion(const Subject& subject) {
  if (subject.node().isDamaged) return std::nullopt;
  Question question = semantics::questionOf(subject.file(), subject.conditional);
  question.isComputedApart = subject.comparison->question.isComputedApart;
  // The type may be an intersection that cannot be written. For text, any will do.
  if (question.context.kind == ContextKind::Concat)
    question.context = {ContextKind::Assign, objectType(), {}};
  for (const Fix& suggestion : suggestFixes({question, planQuestion(question), {}, {}})) {
    if (suggestion.kind != FixKind::ExplicitConversion) continue;
    SourceFix fix{"Spell out the conversion", {}};
    for (const Side side : kSides) {
      const std::vector<Type>& casts = suggestion.casts[side];
      if (!casts.empty())
        fix.edits.push_back(castEdit(operandNode(subject.node(), side), question.operands[side], casts));
    }
    return fix;
  }
  return std::nullopt;
}

std::optional<SourceFix> fixAsIfElse(const Subject& subject) {
  const std::optional<Nest> nest = nestAround(subject);
  if (!nest) return std::nullopt;
  if (std::optional<SourceFix> fix = giveOperandsOneType(*nest)) return fix;
  return splitIntoBranches(subject.file(), *nest);
}

}  // namespace jternary::findings
