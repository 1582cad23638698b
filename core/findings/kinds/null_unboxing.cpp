#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/explain/words/words.h"
#include "core/findings/fixes/fixes.h"
#include "core/findings/kinds/kinds.h"
#include "core/findings/unboxing.h"
#include "core/question/fix/fixes.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary::findings {
namespace {

/// For `Double d = c ? anInteger : 0.5`, where no cast both converts the number and lets a null through.
std::optional<SourceFix> convertUnlessNull(const Subject& subject) {
  const std::optional<Nest> nest = nestAround(subject);
  const std::optional<Primitive> number =
      nest ? unboxed(nest->destination.outermost->derivation.type) : std::nullopt;
  if (!number) return std::nullopt;
  const Type& wrapper = wrapperOf(*number);
  SourceFix fix{concat({"Convert to ", typeName(wrapper), " only what is not null"}), {}};
  for (const Leaf& leaf : nest->leaves) {
    const std::vector<Type> casts = castsBetween(leaf.operand.type, wrapper);
    if (casts.empty()) continue;
    std::string text = castCode(leaf.operand, casts, sourceTypeName);
    if (anyOf(leaf.probes, isNull) && syntax::skipParentheses(*leaf.node).is<syntax::Name>()) {
      text = concat({"(", leaf.operand.code, " == null ? null : ", text, ")"});
    } else if (anyOf(leaf.probes, isNull)) {
      if (!hasPolyExpressions(nest->edition) || unboxed(leaf.operand.type) == Primitive::Char)
        return std::nullopt;
      text = concat({"java.util.Optional.ofNullable(", leaf.operand.code, ").map(Number::", keyword(*number),
                     "Value).orElse(null)"});
    }
    fix.edits.push_back({leaf.node->range, text});
  }
  return fix;
}

std::optional<Finding> findNullUnboxing(const Subject& subject) {
  for (const Side side : kSides) {
    const std::optional<NullFailure> failure = nullFailureOf(subject, side);
    if (!failure || !failure->isAvoidable()) continue;
    const bool isCertain = subject.comparison->isAlwaysNull(side);
    RichText message = phrase(
        "The conditional has the type {}, so it unboxes {}, which {} null. That throws "
        "`NullPointerException`",
        {typeText(subject.conditional.derivation.type), operandWords(subject, side),
         plain(isCertain ? "is" : "may be")});
    const bool isKnownToPass =
        failure->ifElseCompiles && subject.comparison->destination.observed != Observed::Nothing;
    append(message, plain(isKnownToPass ? ", where if/else would pass the null on." : "."));
    std::optional<SourceFix> fix = fixAsIfElse(subject);
    return Finding{nullptr, message, subject.rangeOf(side), fix ? fix : convertUnlessNull(subject)};
  }
  return std::nullopt;
}

}  // namespace

const Check kNullUnboxing{
    {"null-unboxing", Severity::Warning,
     "An operand that may be null is unboxed, where if/else would leave it alone.",
     R"(When one operand is a primitive and the other a wrapper, or they are two different numeric wrappers, the
conditional has a primitive type. The wrapper is unboxed even if the result is boxed again at once, and a null
throws `NullPointerException`.

There is no finding if the value goes into a primitive, since if/else would throw too, or if a check
or the operand's origin rules null out.

The fix gives both operands one reference type, so that neither is unboxed.)",
     R"(Double fee(Map<String, Double> fees, String country) {
    return country.equals("DE") ? 0.0 : fees.get(country);
})"},
    findNullUnboxing};

}  // namespace jternary::findings
