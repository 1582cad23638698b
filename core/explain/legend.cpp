#include "core/explain/legend.h"

#include <array>

namespace jternary {
namespace {

/// In the order of Rule.
constexpr std::array<LegendEntry, 9> kLegend{{
    {Rule::SameType, "same-type", "same type", "Both operands have one type, and nothing is converted."},
    {Rule::PrimitiveAndWrapper, "unbox", "unbox", "A primitive and its own wrapper give the primitive."},
    {Rule::ByteAndShort, "byte-short", "byte/short", "A byte and a short give a short."},
    {Rule::FittingConstant, "constant", "constant",
     "An int constant that fits takes the other operand's narrower type."},
    {Rule::Promotion, "promotion", "promotion", "Both numbers are promoted to the wider type, at least int."},
    {Rule::NullOperand, "null", "null", "Beside null, the other operand gives the type, boxed if need be."},
    {Rule::LeastUpperBound, "lub", "lub",
     "Both operands are boxed, and their nearest common supertype is the type."},
    {Rule::Assignable, "assignable", "assignable",
     "One reference can be assigned to the other, which gives the type."},
    {Rule::TargetType, "target", "target type", "The place where the value goes gives the type."},
}};

}  // namespace

const LegendEntry& legendEntry(Rule rule) { return kLegend[static_cast<std::size_t>(rule)]; }

std::vector<LegendEntry> legend(Edition edition) {
  std::vector<LegendEntry> entries;
  for (const LegendEntry& entry : kLegend) {
    const bool needsBoxing = entry.rule == Rule::PrimitiveAndWrapper || entry.rule == Rule::LeastUpperBound;
    const bool isAbsent = hasBoxing(edition) ? entry.rule == Rule::Assignable : needsBoxing;
    if (!isAbsent && entry.rule != Rule::TargetType) entries.push_back(entry);
  }
  return entries;
}

RichText describeCell(const GridHeader& second, const GridHeader& third, const GridCell& cell) {
  RichText text = phrase("`c ? {} : {}`", {plain(second.label), plain(third.label)});
  if (!cell.rule) {
    append(text, plain(" does not compile."));
    return text;
  }
  append(text, phrase(" is {}. {}", {code(cell.shortType), plain(legendEntry(*cell.rule).description)}));
  if (!cell.compiles) addSentence(text, "It does not compile in this context.");
  if (cell.mayThrow) addSentence(text, "It can throw where if/else does not.");
  if (cell.changesValue) addSentence(text, "It can change a value or its text.");
  if (cell.changesClass) addSentence(text, "It can change the class or the overload.");
  return text;
}

}  // namespace jternary
