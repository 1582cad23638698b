#include "core/conversions/contexts.h"

#include "core/conversions/castability.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/lub.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary {
namespace {

using Conversions = Result<ConversionChain, Refusal>;

/// JLS 5.2: an assignment may narrow a constant of type int or less to byte, short or char.
bool mayNarrowConstant(const TypedExpression& expression, Primitive target, ConversionContext context) {
  return context == ConversionContext::Assignment && expression.constant &&
         expression.type.primitive() <= Primitive::Int && isNarrowerThanInt(target);
}

Conversions betweenPrimitives(const TypedExpression& expression, Primitive to, ConversionContext context) {
  const Primitive from = expression.type.primitive();
  if (from == to) return ConversionChain{};
  if (isNumeric(from) != isNumeric(to)) return Refusal::BooleanAndNumber;
  if (isSubtype(from, to)) return ConversionChain{{ConversionKind::WideningPrimitive, from, to}};
  if (context != ConversionContext::Casting) {
    if (!mayNarrowConstant(expression, to, context)) return Refusal::NeedsNarrowing;
    if (!isRepresentable(std::get<PrimitiveValue>(*expression.constant), to))
      return Refusal::ConstantOutOfRange;
  }
  const bool goesThroughInt = from == Primitive::Byte && to == Primitive::Char;
  return ConversionChain{
      {goesThroughInt ? ConversionKind::WideningAndNarrowingPrimitive : ConversionKind::NarrowingPrimitive,
       from, to}};
}

Conversions byBoxing(const TypedExpression& expression, const Type& target, ConversionContext context) {
  const Type wrapper = boxed(expression.type);
  if (isSubtype(wrapper, target)) {
    ConversionChain chain{{ConversionKind::Boxing, expression.type, wrapper}};
    if (wrapper != target) chain.push_back({ConversionKind::WideningReference, wrapper, target});
    return chain;
  }
  const std::optional<Primitive> content = isWrapper(target) ? unboxed(target) : std::nullopt;
  if (!content) return Refusal::Unrelated;
  if (isNumeric(*content) != isNumeric(expression.type.primitive())) return Refusal::BooleanAndNumber;
  if (!mayNarrowConstant(expression, *content, context)) return Refusal::WrongWrapper;
  Conversions chain = betweenPrimitives(expression, *content, context);
  if (chain) chain->push_back({ConversionKind::Boxing, *content, target});
  return chain;
}

Conversions byUnboxing(const Type& from, Primitive to, ConversionContext context) {
  if (const std::optional<Primitive> content = unboxed(from)) {
    if (isNumeric(*content) != isNumeric(to)) return Refusal::BooleanAndNumber;
    if (!isSubtype(*content, to)) return Refusal::UnboxingThenNarrowing;
    ConversionChain chain{{ConversionKind::Unboxing, from, *content}};
    if (*content != to) chain.push_back({ConversionKind::WideningPrimitive, *content, to});
    return chain;
  }
  const Type& wrapper = wrapperOf(to);
  if (!isSubtype(wrapper, skipTypeVariables(from))) return Refusal::Unrelated;
  if (context != ConversionContext::Casting) return Refusal::NeedsDowncast;
  return ConversionChain{{ConversionKind::NarrowingReference, from, wrapper},
                         {ConversionKind::Unboxing, wrapper, to}};
}

Conversions betweenReferences(const Type& from, const Type& to, ConversionContext context, Edition edition) {
  if (from == to) return ConversionChain{};
  if (isSubtypeIn(edition, from, to)) return ConversionChain{{ConversionKind::WideningReference, from, to}};
  if (needsUncheckedConversion(from, to)) {
    const Type raw = erasure(to);
    ConversionChain chain{{ConversionKind::Unchecked, raw, to}};
    if (from != raw) chain.insert(chain.begin(), {ConversionKind::WideningReference, from, raw});
    return chain;
  }
  const bool castable = isCastable(from, to, edition);
  if (castable && context == ConversionContext::Casting) {
    const bool isUnchecked = isUncheckedCast(from, to);
    return ConversionChain{
        {isUnchecked ? ConversionKind::UncheckedNarrowingReference : ConversionKind::NarrowingReference, from,
         to}};
  }
  if (castable && !isSubtypeIn(edition, erasure(from), erasure(to))) return Refusal::NeedsDowncast;
  return isCastable(erasure(from), erasure(to), edition) ? Refusal::TypeArgumentsDiffer : Refusal::Unrelated;
}

Conversions convertKnown(const TypedExpression& expression, const Type& target, ConversionContext context,
                         Edition edition) {
  const Type& from = expression.type;
  if (from.is(TypeKind::Void) || target.is(TypeKind::Void)) return Refusal::Unrelated;
  if (from.isPrimitive() && target.isPrimitive())
    return betweenPrimitives(expression, target.primitive(), context);
  if (from.isNull() && target.isPrimitive()) return Refusal::NullToPrimitive;
  if (!from.isPrimitive() && !target.isPrimitive()) return betweenReferences(from, target, context, edition);
  Conversions chain = from.isPrimitive() ? byBoxing(expression, target, context)
                                         : byUnboxing(from, target.primitive(), context);
  const bool mayBox = hasBoxing(edition) && context != ConversionContext::StrictInvocation;
  if (chain && !mayBox) return Refusal::NoBoxing;
  return chain;
}

}  // namespace

Result<ConversionChain, Refusal> convert(const TypedExpression& expression, const Type& target,
                                         ConversionContext context, Edition edition) {
  if (expression.type.isUnknown() || target.isUnknown()) return Refusal::Unknown;
  Conversions chain = convertKnown(expression, target, context, edition);
  if (!chain && !(isWhollyKnown(expression.type) && isWhollyKnown(target))) return Refusal::Unknown;
  return chain;
}

bool isConvertible(const TypedExpression& expression, const Type& target, ConversionContext context,
                   Edition edition) {
  const Type& from = expression.type;
  if (context != ConversionContext::Casting && !from.isPrimitive() && !target.isPrimitive()) {
    return isSubtypeIn(edition, from, target) || needsUncheckedConversion(from, target);
  }
  if (context == ConversionContext::StrictInvocation) return isSubtype(from, target);
  return !from.isUnknown() && !target.isUnknown() && convertKnown(expression, target, context, edition).ok();
}

ConversionChain stringConversion(const Type& type) { return {{ConversionKind::String, type, stringType()}}; }

}  // namespace jternary
