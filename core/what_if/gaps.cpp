#include "core/what_if/gaps.h"

#include "core/base/lists.h"

namespace jternary::what_if {
namespace {

void addGap(NestSurvey& survey, const Gap& gap) {
  for (Gap& earlier : survey.gaps) {
    if (!semantics::isSameExpression(earlier.text, gap.text)) continue;
    earlier.isInArithmetic = earlier.isInArithmetic && gap.isInArithmetic;
    return;
  }
  survey.gaps.push_back(gap);
}

void surveyOperand(const semantics::TypedFile& file, const syntax::Node& operand, NestSurvey& survey) {
  const syntax::Node& whole = syntax::skipParentheses(operand);
  syntax::walk(whole, [&](const syntax::Node& node) {
    const Type& type = file.typeOf(node);
    if (!type.isUnknown()) {
      addIfAbsent(&node == &whole ? survey.operandTypes : survey.arithmeticTypes, type);
    } else if (node.is<syntax::Parenthesized>() || node.is<syntax::Binary>() || node.is<syntax::Unary>()) {
      return true;
    } else if (node.is<syntax::Lambda>() || node.is<syntax::MethodReference>()) {
      survey.hasFunction = true;
    } else if (node.is<syntax::SwitchExpression>() || node.is<syntax::Erroneous>()) {
      survey.isHopeless = true;
    } else {
      addGap(survey, {&node, file.tree().textOf(node), &node != &whole});
    }
    return false;
  });
}

}  // namespace

NestSurvey surveyNest(const semantics::TypedFile& file, const syntax::Conditional& outermost) {
  NestSurvey survey;
  survey.conditionals = {&outermost};
  survey.isHopeless = outermost.isDamaged;
  for (std::size_t i = 0; i < survey.conditionals.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    const syntax::Conditional& node = *survey.conditionals[i];
    for (const syntax::Node* operand : {node.second, node.third}) {
      if (const auto* inner = syntax::skipParentheses(*operand).as<syntax::Conditional>()) {
        survey.conditionals.push_back(inner);
      } else {
        surveyOperand(file, *operand, survey);
      }
    }
  }
  return survey;
}

}  // namespace jternary::what_if
