#include "ui/playground/table.h"

#include <algorithm>

#include "ui/playground/axes.h"

namespace jternary::ui {

const LegendItem* Table::findLegendItem(std::string_view id) const {
  const auto found =
      std::find_if(legend.begin(), legend.end(), [&](const LegendItem& item) { return item.id == id; });
  return found == legend.end() ? nullptr : &*found;
}

std::optional<std::size_t> Table::indexOf(std::string_view operand) const {
  for (std::size_t i = 0; i < headers.size(); ++i) {
    if (headers[i].operand == operand) return i;
  }
  const std::string identity = rowIdentity(operand);
  for (std::size_t i = 0; i < headers.size(); ++i) {
    if (rowIdentity(headers[i].operand) == identity) return i;
  }
  return std::nullopt;
}

Tone toneOf(std::optional<Rule> rule) {
  if (!rule) return Tone::None;
  switch (*rule) {
    case Rule::SameType: return Tone::Slate;
    case Rule::PrimitiveAndWrapper: return Tone::Teal;
    case Rule::ByteAndShort: return Tone::Pink;
    case Rule::FittingConstant: return Tone::Green;
    case Rule::Promotion: return Tone::Blue;
    case Rule::NullOperand: return Tone::Amber;
    case Rule::LeastUpperBound:
    case Rule::Assignable:
    case Rule::TargetType: return Tone::Violet;
  }
  return Tone::None;
}

bool hasMark(const TableCell& cell, Mark mark) {
  return std::find(cell.marks.begin(), cell.marks.end(), mark) != cell.marks.end();
}

bool isLitBy(const TableCell& cell, const LegendItem& item) {
  return item.mark ? hasMark(cell, *item.mark) : cell.legendId == item.id;
}

}  // namespace jternary::ui
