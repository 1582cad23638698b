#include "core/explain/words/words.h"
#include "core/findings/kinds/kinds.h"
#include "core/types/boxing.h"

namespace jternary::findings {
namespace {

std::optional<Finding> findChangedText(const Subject& subject) {
  const Surprise* change = subject.change();
  if (change == nullptr || !changesOnlyForm(change->difference) ||
      !subject.comparison->destination.observer.seesOnlyText())
    return std::nullopt;
  Finding finding =
      changeFinding(subject, phrase("is written as {}", {outputText(change->conditional.text())}),
                    phrase("is written as {}", {outputText(change->ifElse->text())}));
  const Type& type = subject.conditional.operands[change->side].type;
  if (unboxed(type) == Primitive::Char && subject.conditional.derivation.type.is(Primitive::Int)) {
    addSentence(finding.message, "If both operands are meant as characters, cast the other one to `char`.");
  }
  return finding;
}

}  // namespace

const Check kChangedText{
    {"changed-text", Severity::Warning, "The conditional prints an operand otherwise than if/else would.",
     R"(Both operands are converted to one type before they become text. So a `char` against an `int` prints as
`65` and not as `A`, a whole number against a `double` gains `.0`, and `0.1f` against a `double` prints as
`0.10000000149011612`. A `char[]` against a `String` prints as an address.

This covers printing, concatenation, `append`, `insert`, `String.valueOf` and format strings.

The fix casts the operands to `Object`, which keeps each one's own text. If both were meant to be characters,
cast the `int` to `char` instead.)",
     R"(String label(double kilos) {
    return (kilos % 1 == 0 ? (int) kilos : kilos) + " kg";
})",
     "a value is written differently"},
    findChangedText};

}  // namespace jternary::findings
