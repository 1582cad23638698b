#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/findings/fixes/fixes.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"
#include "core/types/type_names.h"
#include "core/values/java_text.h"

namespace jternary::findings {
namespace {

std::string fixTitle(const Fix& fix) {
  switch (fix.kind) {
    case FixKind::NullGuard: return concat({"Convert to ", typeName(fix.type), " only what is not null"});
    case FixKind::DefaultValue:
      return concat({"Use ", javaLiteral(PrimitiveValue::zero(fix.type.primitive())), " in place of null"});
    case FixKind::Narrowing: return "Make each operand a " + typeName(fix.type);
    case FixKind::ExplicitConversion: return "Spell out the conversion";
    default:
      return (unboxed(fix.type) ? "Give the operands the type "
                                : "Keep each operand as it is, with a cast to ") +
             typeName(fix.type);
  }
}

SourceFix replaceOperands(const semantics::TypedFile& file, const std::vector<const syntax::Node*>& nodes,
                          const Fix& fix) {
  SourceFix edited{fixTitle(fix), {}, fix.isSafe, fix.kind};
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (fix.operands[i] != file.tree().textOf(*nodes[i]))
      edited.edits.push_back({nodes[i]->range, fix.operands[i]});
  }
  return edited;
}

/// As an operand, a switch promotes or unboxes its results, whatever the others are cast to. With if/else it
/// has a target.
bool convertsItsResults(const semantics::TypedFile& file, const syntax::Node& operand) {
  const syntax::Node& choice = syntax::skipParentheses(operand);
  if (!choice.is<syntax::SwitchExpression>() || !file.typeOf(choice).isPrimitive()) return false;
  bool converts = false;
  syntax::walk(choice, [&](const syntax::Node& node) {
    const auto* jump = node.as<syntax::Jump>();
    converts = converts || (jump != nullptr && jump->jump == syntax::JumpKind::Yield &&
                            file.typeOf(*jump->value) != file.typeOf(choice));
    return !converts;
  });
  return converts;
}

}  // namespace

std::vector<SourceFix> sourceFixesOf(const semantics::TypedFile& file, const SourceNest& nest) {
  std::vector<SourceFix> fixes;
  if (anyOf(nest.nodes, [&](const syntax::Node* node) { return convertsItsResults(file, *node); })) {
    std::optional<SourceFix> split = nest.ifElseCompiles() ? splitIntoBranches(file, nest) : std::nullopt;
    if (split) fixes.push_back(std::move(*split));
    return fixes;
  }
  for (const Fix& fix : findFixes(nest, sourceTypeName)) {
    // To cut a number down is a second reading only where it may be meant as a character.
    if (fix.kind == FixKind::Narrowing && unboxed(fix.type) != Primitive::Char) continue;
    if (fix.kind != FixKind::IfElse) {
      fixes.push_back(replaceOperands(file, nest.nodes, fix));
    } else if (std::optional<SourceFix> split = splitIntoBranches(file, nest)) {
      fixes.push_back(std::move(*split));
    }
  }
  if (fixes.size() > 1 && !fixes[0].isSafe && fixes[1].isSafe) std::swap(fixes[0], fixes[1]);
  return fixes;
}

std::vector<SourceFix> sourceFixesOf(const Subject& subject) {
  std::optional<SourceNest> nest = nestAround(subject);
  if (!nest) return {};
  // A null that must throw has a finding and a fix of its own.
  for (Leaf& leaf : nest->leaves) {
    if (leaf.nullFailure && !leaf.nullFailure->isAvoidable()) leaf.nullFailure.reset();
  }
  return sourceFixesOf(subject.file(), *nest);
}

std::vector<SourceFix> spellOutConversion(const Subject& subject) {
  if (subject.node().isDamaged || !subject.wantsFixes) return {};
  Question question = semantics::questionOf(subject.file(), subject.conditional);
  // The type may be an intersection that cannot be written. For text, any will do.
  if (question.context.kind == ContextKind::Concat)
    question.context = {ContextKind::Assign, objectType(), {}};
  std::optional<Fix> fix = jternary::spellOutConversion(question, planQuestion(question), sourceTypeName);
  if (!fix) return {};
  // It changes nothing, so it does what if/else does only if the conditional did.
  fix->isSafe = subject.comparison->surprises.empty() &&
                subject.comparison->destination.observer.observed != Observed::Nothing;
  return {replaceOperands(subject.file(), {subject.node().second, subject.node().third}, *fix)};
}

}  // namespace jternary::findings
