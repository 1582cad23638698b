#include "core/findings/inspector.h"

#include <array>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/findings/kinds/kinds.h"
#include "core/types/boxing.h"

namespace jternary::findings {
namespace {

/// Gravest first.
constexpr std::array kChecks{&kDoesNotCompile, &kNullCondition,          &kNullBranch,    &kNullUnboxing,
                             &kFailingCast,    &kSwallowedConcatenation, &kPrecisionLoss, &kVarargsArray,
                             &kChangedText,    &kChangedOverload,        &kChangedClass,  &kMixedTypes};

/// Most conditionals have two operands of one type, and so need no comparing.
bool isWorthComparing(const semantics::TypedConditional& conditional) {
  const Type& second = conditional.operands.second.type;
  const Type& third = conditional.operands.third.type;
  return second != third || (!second.isPrimitive() && unboxed(second));
}

bool namesRule(const syntax::Node& value, std::string_view rule) {
  const auto* literal = value.as<syntax::Literal>();
  return literal != nullptr &&
         (literal->text == "\"jternary\"" || literal->text == concat({"\"jternary:", rule, "\""}));
}

}  // namespace

std::span<const FindingKind* const> findingKinds() {
  static const auto kKinds = [] {
    std::array<const FindingKind*, kChecks.size()> kinds{};
    std::transform(kChecks.begin(), kChecks.end(), kinds.begin(),
                   [](const Check* check) { return &check->kind; });
    return kinds;
  }();
  return kKinds;
}

Inspector::Inspector(const semantics::TypedFile& file, Inspector* original)
    : comparer_(file, original == nullptr ? nullptr : &original->comparer_) {
  for (const semantics::CompileError& error : file.errors()) errors_.emplace(error.conditional, &error);
}

Inspection Inspector::inspect(const semantics::TypedConditional& conditional) {
  Subject subject{comparer_, conditional};
  if (const auto error = errors_.find(conditional.node); error != errors_.end())
    subject.error = error->second;
  if (!conditional.unknownReason && (subject.error != nullptr || isWorthComparing(conditional))) {
    subject.comparison = comparer_.compare(conditional);
  }
  const semantics::TypedConditional* nest =
      subject.comparison ? subject.comparison->destination.outermost : nullptr;
  subject.nullPlaces =
      findNullPlaces(comparer_, *conditional.node, subject.comparison ? &*subject.comparison : nullptr);
  subject.isNestFixed = fixedNests_.contains(nest);
  for (const Check* check : kChecks) {
    std::optional<Finding> finding = check->find(subject);
    if (!finding) continue;
    finding->kind = &check->kind;
    subject.findings.push_back(std::move(*finding));
    if (check->kind.severity != Severity::Note) fixedNests_.insert(nest);
  }
  return {std::move(subject.findings), std::move(subject.nullPlaces)};
}

Question Inspector::questionOf(const semantics::TypedConditional& conditional) {
  Question question = comparer_.compare(conditional).question;
  // `append` is compared as printing is, but the steps should not say so.
  if (question.context.kind == ContextKind::Print && !question.context.methodName.starts_with("print")) {
    question.context.kind = ContextKind::Call;
  }
  return question;
}

bool isSuppressed(const Finding& finding, const syntax::Node& node) {
  if (finding.severity() == Severity::Error) return false;
  const auto suppresses = [&](const syntax::Annotation* annotation) {
    return annotation->name == "SuppressWarnings" &&
           anyOf(annotation->values,
                 [&](const syntax::Node* value) { return namesRule(*value, finding.rule()); });
  };
  for (const syntax::Node* outer = &node; outer != nullptr; outer = outer->parent) {
    const syntax::Declared* declared = syntax::declaredBy(*outer);
    if (declared != nullptr && anyOf(declared->annotations, suppresses)) return true;
  }
  return false;
}

}  // namespace jternary::findings
