#include "core/what_if/sentence.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/explain/words/words.h"

namespace jternary::what_if {
namespace {

RichText clauseOf(const semantics::Assumption& assumption) {
  const std::string_view label = assumption.expression;
  if (label == "return type") return phrase("the method returns {}", {withArticle(assumption.type)});
  if (label == "target") return phrase("the value goes into {}", {withArticle(assumption.type)});
  if (label.starts_with("argument ") && label.find(" of ") != std::string_view::npos) {
    return phrase("{} takes {} there",
                  {code(label.substr(label.find(" of ") + 4)), withArticle(assumption.type)});
  }
  return phrase("{} is {}", {findings::expressionWords(label), withArticle(assumption.type)});
}

}  // namespace

RichText sentenceOf(const std::vector<semantics::Assumption>& assumptions, const Type& type,
                    const WhatIf& whatIf) {
  const findings::Inspection& inspection = whatIf.inspection;
  std::vector<RichText> clauses;
  clauses.reserve(assumptions.size());
  for (const semantics::Assumption& assumption : assumptions) clauses.push_back(clauseOf(assumption));
  std::vector<RichText> effects;
  for (const findings::Finding& finding : inspection.findings) {
    if (finding.severity() != findings::Severity::Note) effects.push_back(plain(finding.kind->gist));
  }
  if (whatIf.warningOfChain != nullptr)
    effects.push_back(phrase("in another conditional of its chain {}", {plain(whatIf.warningOfChain->gist)}));
  if (effects.empty())
    effects.push_back(
        plain(allOf(inspection.nullPlaces, [](const findings::NullPlace& place) { return place.isSuspected; })
                  ? "nothing is wrong"
                  : "a null throws, as it would with if/else"));
  return phrase(
      effects.size() == 1 ? "If {}, the conditional is {}, and {}." : "If {}, the conditional is {}: {}.",
      {listOf(clauses), withArticle(type), listOf(effects)});
}

}  // namespace jternary::what_if
