#include "core/what_if/what_if.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/base/lists.h"
#include "core/explain/words/words.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"
#include "core/types/type_names.h"
#include "core/what_if/evidence.h"
#include "core/what_if/sentence.h"

namespace jternary::what_if {
namespace {

using semantics::Assumption;

constexpr std::size_t kMostCombinations = 12;
constexpr std::size_t kMostGaps = 12;
constexpr std::size_t kMostAlike = 3;
constexpr std::size_t kLongestNest = 40;
/// One long method with many unknown conditionals would otherwise take quadratic time.
constexpr std::size_t kMostBytesRetyped = std::size_t{4} << 20U;

/// One guess for each gap, the combinations with the greatest weight first.
std::vector<std::vector<Assumption>> likeliestCombinations(const std::vector<Gap>& gaps,
                                                           const std::vector<std::vector<Guess>>& guesses) {
  struct Combination {
    std::vector<Assumption> assumptions;
    int weight = 0;
  };
  std::vector<Combination> best(1);
  for (std::size_t i = 0; i < gaps.size(); ++i) {
    std::vector<Combination> longer;
    for (const Combination& start : best) {
      for (const Guess& guess : guesses[i]) {
        // Operands mostly have the same type, or at least the same wrapper.
        const bool isAlike = anyOf(start.assumptions, [&](const Assumption& other) {
          return boxed(other.type) == boxed(guess.type);
        });
        Combination next{start.assumptions, start.weight + guess.weight + (isAlike ? 2 : 0)};
        next.assumptions.push_back({std::string(gaps[i].text), guess.type});
        const auto lighter = std::find_if(longer.begin(), longer.end(), [&](const Combination& other) {
          return other.weight < next.weight;
        });
        longer.insert(lighter, std::move(next));
      }
    }
    longer.resize(std::min(longer.size(), kMostCombinations));
    best = std::move(longer);
  }
  std::vector<std::vector<Assumption>> combinations;
  combinations.reserve(best.size());
  for (Combination& combination : best) combinations.push_back(std::move(combination.assumptions));
  return combinations;
}

std::size_t errorsWithin(const semantics::TypedFile& file, syntax::Range range) {
  return static_cast<std::size_t>(
      std::count_if(file.errors().begin(), file.errors().end(),
                    [&](const semantics::CompileError& error) { return range.contains(error.range); }));
}

bool isWarning(const findings::Finding& finding) { return finding.severity() != findings::Severity::Note; }

bool hasWarningsOf(const findings::Inspection& inspection, const findings::Inspection& other) {
  return allOf(other.findings, [&](const findings::Finding& wanted) {
    return !isWarning(wanted) || anyOf(inspection.findings, [&](const findings::Finding& finding) {
      return finding.kind == wanted.kind && finding.range == wanted.range;
    });
  });
}

/// Whether a target could change what the operands do. Two of one primitive type arrive as they are.
bool dependsOnTarget(const semantics::TypedConditional& conditional) {
  const auto& [second, third] = conditional.operands;
  return second.type != third.type && (unboxed(second.type) || unboxed(third.type));
}

bool mayThrowAt(const findings::Inspection& inspection, syntax::Range range) {
  return anyOf(inspection.nullPlaces, [&](const findings::NullPlace& place) {
    return !place.isSuspected && place.range.contains(range);
  });
}

bool hasSameOutcome(const WhatIf& left, const WhatIf& right, const std::optional<ReportedNull>& reported) {
  const bool explainsAlike = !reported || mayThrowAt(left.inspection, reported->range) ==
                                              mayThrowAt(right.inspection, reported->range);
  return explainsAlike && left.warningOfChain == right.warningOfChain &&
         hasWarningsOf(left.inspection, right.inspection) && hasWarningsOf(right.inspection, left.inspection);
}

/// An operand, a part of one, or else a part of the condition that is not only compared.
const syntax::Node* nodeDescribedBy(const JvmMessage& message, const semantics::TypedFile& file,
                                    const syntax::Conditional& conditional) {
  const syntax::Node* found = nullptr;
  for (const syntax::Node* part : {conditional.second, conditional.third, conditional.condition}) {
    syntax::walk(*part, [&](const syntax::Node& node) {
      const auto* binary = node.as<syntax::Binary>();
      if (found != nullptr ||
          (binary != nullptr && isEquality(binary->op) && !file.typeOf(*binary->left).isPrimitive() &&
           !file.typeOf(*binary->right).isPrimitive()))
        return false;
      const bool mayBeUnboxed =
          part != conditional.condition || &node != part || message.wrapper == wrapperOf(Primitive::Boolean);
      if (mayBeUnboxed && !node.is<syntax::Parenthesized>() && message.describes(file, node)) found = &node;
      return node.is<syntax::Parenthesized>() || node.is<syntax::Unary>() || binary != nullptr ||
             node.is<syntax::Cast>();
    });
  }
  return found;
}

}  // namespace

Assumed assumedOf(const Assumption& assumption) {
  const std::string name = typeName(assumption.type);
  const Result<Assumption> readBack = semantics::readAssumption(assumption.expression, name);
  return {assumption.expression,
          readBack && readBack->type == assumption.type ? name : qualifiedTypeName(assumption.type)};
}

bool WhatIf::hasWarning() const { return anyOf(inspection.findings, isWarning); }

Explorer::Explorer(const semantics::TypedFile& file, findings::Inspector& inspector)
    : file_(file), inspector_(inspector) {
  if (!file.conditionals().empty()) messages_ = jvmMessagesIn(file.tree().text());
}

semantics::Retyper& Explorer::retyper() { return retyper_ ? *retyper_ : retyper_.emplace(file_); }

const semantics::TypedFile* Explorer::retype(const syntax::Node& member,
                                             const std::vector<Assumption>& more) {
  bytesRetyped_ += member.range.end - member.range.begin;
  if (bytesRetyped_ > kMostBytesRetyped) return nullptr;
  std::vector<Assumption> assumptions = file_.assumptions();
  assumptions.insert(assumptions.end(), more.begin(), more.end());
  const semantics::TypedFile& retyped = retyper().retype(member, std::move(assumptions));
  return retyped.errors().size() > errorsWithin(file_, member.range) ? nullptr : &retyped;
}

void Explorer::record(const semantics::TypedFile& retyped, const NestSurvey& survey,
                      const std::vector<Assumption>& assumptions) {
  if (assumptions.empty()) return;
  findings::Inspector inspector(retyped, &inspector_);
  std::vector<Assumed> assumed;
  assumed.reserve(assumptions.size());
  for (const Assumption& assumption : assumptions) assumed.push_back(assumedOf(assumption));
  std::vector<findings::Inspection> inspections;
  const findings::FindingKind* warningOfChain = nullptr;
  for (const syntax::Conditional* node : survey.conditionals) {
    for (const findings::Finding& finding :
         inspections.emplace_back(inspector.inspect(retyped.conditional(*node))).findings) {
      if (isWarning(finding) && finding.kind->isAboutOperands) warningOfChain = finding.kind;
    }
  }
  for (std::size_t i = 0; i < inspections.size(); ++i) {
    const semantics::TypedConditional& conditional = retyped.conditional(*survey.conditionals[i]);
    if (!conditional.isTyped()) continue;
    WhatIf whatIf{assumed, {}, typeName(conditional.derivation.type), {}, std::move(inspections[i])};
    if (!whatIf.hasWarning()) whatIf.warningOfChain = warningOfChain;
    WhatIfs& found = found_[conditional.node];
    const auto same = std::find_if(found.list.begin(), found.list.end(), [&](const WhatIf& other) {
      return hasSameOutcome(whatIf, other, found.reportedNull);
    });
    if (same == found.list.end()) {
      whatIf.message = sentenceOf(assumptions, conditional.derivation.type, whatIf);
      found.list.push_back(std::move(whatIf));
    } else if (same->alike.size() < kMostAlike) {
      same->alike.push_back(assumed);
    }
  }
}

void Explorer::exploreNest(const syntax::Conditional& outermost) {
  NestSurvey survey = surveyNest(file_, outermost);
  std::vector<Assumption> settled;
  for (const syntax::Conditional* node : survey.conditionals) {
    WhatIfs& found = found_[node];
    for (const JvmMessage& message : messages_) {
      const syntax::Node* named = found.reportedNull ? nullptr : nodeDescribedBy(message, file_, *node);
      if (named == nullptr) continue;
      const std::string_view text = file_.tree().textOf(*named);
      found.reportedNull = {named->range,
                            phrase("The JVM's message says that {} is {}, and that it was null.",
                                   {findings::expressionWords(text), withArticle(message.wrapper)})};
      if (file_.typeOf(*named).isUnknown())
        addIfAbsent(settled, Assumption{std::string(text), message.wrapper});
    }
  }
  const auto lacksSomething = [&](const syntax::Conditional* node) {
    const semantics::TypedConditional& conditional = file_.conditional(*node);
    return conditional.unknownReason ||
           (file_.conditional(outermost).hasUnknownContext && dependsOnTarget(conditional));
  };
  if (settled.empty() && !anyOf(survey.conditionals, lacksSomething)) return;
  // A function has no value to convert, and makes the whole a reference conditional.
  found_[&outermost].isHarmless = survey.hasFunction && survey.conditionals.size() == 1;
  if (survey.hasFunction || survey.isHopeless || survey.gaps.size() > kMostGaps ||
      survey.conditionals.size() > kLongestNest)
    return;

  if (bytesRetyped_ > kMostBytesRetyped) return;
  std::vector<std::vector<Guess>> guesses;
  for (const Gap& gap : survey.gaps) {
    const auto given = std::find_if(settled.begin(), settled.end(), [&](const Assumption& assumption) {
      return semantics::isSameExpression(assumption.expression, gap.text);
    });
    guesses.push_back(given == settled.end() ? guessTypes(file_, survey, gap)
                                             : std::vector<Guess>{{given->type}});
    if (given == settled.end()) continue;
    survey.operandTypes.emplace_back(*unboxed(given->type));
    settled.erase(given);
  }
  const syntax::Node& member = semantics::memberAround(outermost);
  for (std::vector<Assumption>& assumptions : likeliestCombinations(survey.gaps, guesses)) {
    assumptions.insert(assumptions.end(), settled.begin(), settled.end());
    const semantics::TypedFile* retyped = retype(member, assumptions);
    if (retyped == nullptr) continue;
    const std::vector<Assumption> targets = retyped->conditional(outermost).hasUnknownContext
                                                ? guessTargets(file_, *retyped, survey)
                                                : std::vector<Assumption>();
    if (targets.empty()) record(*retyped, survey, assumptions);
    for (const Assumption& target : targets) {
      assumptions.push_back(target);
      if (const semantics::TypedFile* aimed = retype(member, assumptions))
        record(*aimed, survey, assumptions);
      assumptions.pop_back();
    }
  }
}

WhatIfs Explorer::explore(const semantics::TypedConditional& conditional, const findings::Inspection& known) {
  const syntax::Conditional& node = *conditional.node;
  if (!found_.contains(&node)) exploreNest(findings::outermostAround(node));
  WhatIfs found = std::move(found_[&node]);
  std::vector<WhatIf>& list = found.list;
  if (found.reportedNull) {
    // The exception happened, so what cannot throw there is not what the code is.
    const auto cannotThrow = [&](const WhatIf& whatIf) {
      return !mayThrowAt(whatIf.inspection, found.reportedNull->range);
    };
    if (!allOf(list, cannotThrow)) std::erase_if(list, cannotThrow);
  }
  const bool addsNothing =
      allOf(list, [&](const WhatIf& whatIf) { return hasWarningsOf(known, whatIf.inspection); });
  if (!conditional.unknownReason) {
    found.isHarmless = false;
    if (addsNothing && (!found.reportedNull || mayThrowAt(known, found.reportedNull->range))) list.clear();
  } else if (!list.empty()) {
    const auto canGoWrong = [](const WhatIf& whatIf) {
      return whatIf.warningOfChain != nullptr ||
             anyOf(whatIf.inspection.nullPlaces, [](const findings::NullPlace& place) {
               return place.cause != findings::NullCause::Condition;
             });
    };
    found.isHarmless = !anyOf(known.findings, isWarning) && !anyOf(list, std::mem_fn(&WhatIf::hasWarning)) &&
                       !anyOf(list, canGoWrong) && bytesRetyped_ <= kMostBytesRetyped;
  }
  return found;
}

std::vector<Assumed> Explorer::assumptionsBehind(const semantics::TypedConditional& conditional) {
  const syntax::Node& member = semantics::memberAround(*conditional.node);
  const syntax::Node* statement = conditional.node;
  while (statement->isExpression()) statement = statement->parent;
  const auto usedWithin = [&](syntax::Range range) {
    std::vector<Assumed> used;
    for (const semantics::UsedAssumption& use : file_.usedAssumptions()) {
      if (range.contains(use.node->range)) addIfAbsent(used, assumedOf(*use.assumption));
    }
    return used;
  };
  std::vector<Assumed> used = usedWithin(statement->range);
  if (!used.empty() || conditional.unknownReason) return used;
  // One may have reached it from afar, through a `var`.
  used = usedWithin(member.range);
  if (used.empty() || (bytesRetyped_ += member.range.end - member.range.begin) > kMostBytesRetyped)
    return used;
  return retyper().retype(member, {}).conditional(*conditional.node).unknownReason ? used
                                                                                   : std::vector<Assumed>();
}

}  // namespace jternary::what_if
