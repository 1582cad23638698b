#include "core/base/text.h"
#include "core/explain/conversions/view.h"
#include "core/explain/conversions/words.h"
#include "core/question/read/scenario.h"
#include "core/question/read/types.h"

namespace jternary {
namespace {

ConversionFamily familyOf(const ConversionChain& chain) {
  if (chain.empty()) return ConversionFamily::Identity;
  if (includes(chain, ConversionKind::Unboxing)) return ConversionFamily::Unboxing;
  if (includes(chain, ConversionKind::Boxing)) return ConversionFamily::Boxing;
  if (includes(chain, ConversionKind::WideningPrimitive)) return ConversionFamily::Widening;
  return chain.front().to.isPrimitive() ? ConversionFamily::Narrowing : ConversionFamily::Reference;
}

ConversionCell cellOf(const ConversionAnswer& answer) {
  if (!answer.compiles()) return {ConversionFamily::Forbidden, "–", "does not compile"};
  if (answer.conversions.empty()) return {ConversionFamily::Identity, "same", "identity conversion"};
  std::vector<std::string> verbs;
  std::vector<std::string> terms;
  for (const Conversion& conversion : answer.conversions) {
    verbs.emplace_back(namesOf(conversion.kind).verb);
    terms.emplace_back(namesOf(conversion.kind).term);
  }
  return {familyOf(answer.conversions), join(verbs, "+"), join(terms, ", then "), answer.mayThrow,
          answer.mayLoseInformation};
}

}  // namespace

Result<ConversionGrid> buildConversionGrid(const std::vector<std::string>& types, ConversionContext context,
                                           Edition edition) {
  std::vector<Type> targets;
  for (const std::string& text : types) {
    const Result<Type> type = readType(text);
    if (!type) return type.error();
    targets.push_back(*type);
  }
  ConversionGrid grid{types, {}};
  for (const std::string& text : types) {
    const Result<QuestionOperand> from = readOperand(text);
    if (!from) return from.error();
    for (const Type& target : targets)
      grid.cells.push_back(cellOf(answerConversion(*from, target, context, edition)));
  }
  return grid;
}

std::vector<ConversionLegendEntry> conversionLegend() {
  return {{ConversionFamily::Identity, "identity"},   {ConversionFamily::Widening, "widening"},
          {ConversionFamily::Narrowing, "narrowing"}, {ConversionFamily::Boxing, "boxing"},
          {ConversionFamily::Unboxing, "unboxing"},   {ConversionFamily::Reference, "reference"},
          {ConversionFamily::Forbidden, "forbidden"}};
}

}  // namespace jternary
