#include "core/explain/outcome/notes.h"

#include "core/base/lists.h"
#include "core/explain/outcome/branch_story.h"
#include "core/explain/words/words.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

struct EditionNote {
  /// Empty if the other edition agrees.
  RichText text;
  /// The same code runs otherwise there, or only there.
  bool isKey = false;
};

/// `name` is what to call the edition.
EditionNote editionNote(const Answer& answer, Edition edition, const RichText& name) {
  Question question = answer.question;
  question.edition = edition;
  const Plan plan = planQuestion(question);
  if (!plan.compiles()) {
    return {answer.plan.compiles() ? phrase("In {} this code does not compile.", {name}) : RichText{}};
  }
  if (!answer.plan.compiles()) {
    return {phrase("In {} this code compiles, and the conditional has the type {}.",
                   {name, typeText(plan.derivation.type)}),
            true};
  }
  std::vector<RichText> differences;
  for (const Side side : kSides) {
    const Branch& branch = answer.branches[side];
    const RichText there =
        endingOf(runConditional(question, plan, side, branch.value), question.context).summary;
    if (there == endingOf(branch.outcome, question.context).summary) continue;
    differences.push_back(phrase("{} when {} is {}", {there, conditionText(question),
                                                      plain(side == Side::Second ? "true" : "false")}));
  }
  if (!differences.empty()) return {phrase("In {} it {}.", {name, listOf(differences)}), true};
  if (!plan.derivation.isPoly() && !answer.plan.derivation.isPoly() &&
      typeName(plan.derivation.type) != typeName(answer.plan.derivation.type)) {
    return {phrase("In {} the type is {}.", {name, code(typeName(plan.derivation.type))})};
  }
  return {};
}

std::vector<EditionNote> editionNotes(const Answer& answer) {
  if (answer.question.edition == kEditions.front()) {
    const RichText later = plain("Java 5 and later");
    const EditionNote note = editionNote(answer, Edition::Java8, later);
    if (!note.text.empty() && note.text == editionNote(answer, kEditions[1], later).text) return {note};
  }
  std::vector<EditionNote> notes;
  for (const Edition edition : kEditions) {
    if (edition == answer.question.edition) continue;
    EditionNote note = editionNote(answer, edition, plain(editionName(edition)));
    if (!note.text.empty()) notes.push_back(std::move(note));
  }
  return notes;
}

}  // namespace

void addNotes(Explanation& explanation, const Answer& answer) {
  std::vector<RichText>& notes = explanation.notes;
  const auto onEitherSide = [&](auto test) { return anyOf(kSides, test); };
  // A lambda, a nested conditional or a pattern was typed for this edition only.
  if (!onEitherSide([&](Side side) {
        const OperandForm form = answer.question.operands[side].form;
        return form == OperandForm::Poly || form == OperandForm::PatternUse;
      })) {
    for (EditionNote& note : editionNotes(answer))
      (note.isKey ? explanation.keyNotes : notes).push_back(std::move(note.text));
  }
  const Derivation& derivation = answer.plan.derivation;
  if (derivation.rule() == Rule::PrimitiveAndWrapper && isNarrowerThanInt(derivation.type.primitive())) {
    notes.push_back(
        phrase("CERT's table has no row of its own for this pair. Read literally, its rule 10 gives `int`; "
               "Java gives {}.",
               {typeText(derivation.type)}));
  }
  const auto showsHash = [&](Side side) {
    const Branch& branch = answer.branches[side];
    return plainText(endingOf(branch.outcome, answer.question.context).summary).ends_with("@hash") ||
           plainText(endingOf(branch.ifElse, answer.question.context).summary).ends_with("@hash");
  };
  if (onEitherSide(showsHash)) {
    notes.push_back(
        phrase("`hash` stands for the object's identity hash code, which differs from run to run."));
  }
}

}  // namespace jternary
