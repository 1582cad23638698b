#include "core/base/text.h"
#include "core/findings/fixes/fixes.h"
#include "core/types/class_table.h"
#include "core/types/type_names.h"

namespace jternary::findings {
namespace {

std::string fixTitle(const Fix& fix) {
  switch (fix.kind) {
    case FixKind::NullGuard: return concat({"Convert to ", typeName(fix.type), " only what is not null"});
    case FixKind::DefaultValue: return concat({"Use ", fix.operands.front(), " in place of null"});
    case FixKind::ExplicitConversion: return "Spell out the conversion";
    default: return "Give the operands the type " + typeName(fix.type);
  }
}

SourceFix replaceOperands(const semantics::TypedFile& file, const std::vector<const syntax::Node*>& nodes,
                          const Fix& fix) {
  SourceFix edited{fixTitle(fix), {}};
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (fix.operands[i] != file.tree().textOf(*nodes[i]))
      edited.edits.push_back({nodes[i]->range, fix.operands[i]});
  }
  return edited;
}

}  // namespace

std::optional<SourceFix> sourceFixOf(const semantics::TypedFile& file, const SourceNest& nest) {
  for (const Fix& fix : findFixes(nest, sourceTypeName)) {
    if (fix.kind == FixKind::Narrowing) continue;
    if (fix.kind != FixKind::IfElse) return replaceOperands(file, nest.nodes, fix);
    if (std::optional<SourceFix> split = splitIntoBranches(file, nest)) return split;
  }
  return std::nullopt;
}

std::optional<SourceFix> sourceFixOf(const Subject& subject) {
  std::optional<SourceNest> nest = nestAround(subject);
  if (!nest) return std::nullopt;
  // A null that must throw has a finding and a fix of its own.
  for (Leaf& leaf : nest->leaves) {
    if (leaf.nullFailure && !leaf.nullFailure->isAvoidable()) leaf.nullFailure.reset();
  }
  return sourceFixOf(subject.file(), *nest);
}

std::optional<SourceFix> spellOutConversion(const Subject& subject) {
  if (subject.node().isDamaged) return std::nullopt;
  Question question = semantics::questionOf(subject.file(), subject.conditional);
  // The type may be an intersection that cannot be written. For text, any will do.
  if (question.context.kind == ContextKind::Concat)
    question.context = {ContextKind::Assign, objectType(), {}};
  const std::optional<Fix> fix =
      jternary::spellOutConversion(question, planQuestion(question), sourceTypeName);
  if (!fix) return std::nullopt;
  return replaceOperands(subject.file(), {subject.node().second, subject.node().third}, *fix);
}

}  // namespace jternary::findings
