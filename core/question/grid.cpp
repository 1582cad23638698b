#include "core/question/grid.h"

#include "core/base/text.h"
#include "core/conditional/cert_rules.h"
#include "core/question/compare/probes.h"
#include "core/question/compare/surprises.h"
#include "core/question/read/scenario.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

/// What all the cells of one row, or one column, share.
struct GridLine {
  QuestionOperand operand;
  Delivery ifElse;
  std::vector<Value> probes;
};

GridHeader headerOf(const std::string& text, const QuestionOperand& operand) {
  const std::optional<Primitive> content = unboxed(operand.type);
  const bool isVariable = operand.variable && operand.form == OperandForm::Plain;
  return {text, isVariable ? shortTypeName(operand.variable->type) : std::string(trim(text)),
          content && isNumeric(*content), operand.type.isPrimitive(), operand.constant.has_value()};
}

GridCell cellOf(Question& question, const GridLine& row, const GridLine& column) {
  question.operands.third = column.operand;
  const Plan plan = planQuestion(question, {row.ifElse, column.ifElse});
  GridCell cell;
  cell.compiles = plan.compiles();
  cell.rule = plan.standalone.rule();
  if (!plan.standalone.trials.empty()) cell.kind = plan.standalone.kind;
  if (!cell.rule) return cell;
  cell.isIntersection = plan.standalone.type.isIntersection();
  cell.isPoly = plan.derivation.isPoly();
  if (cell.isPoly && cell.compiles) cell.targetType = shortTypeName(plan.derivation.type);
  cell.certRule = certRuleOf(plan.standalone, row.operand, column.operand);
  cell.type = typeName(plan.standalone.type);
  cell.shortType = shortTypeName(plan.standalone.type);
  for (const Surprise& surprise : findSurprises(question, plan, {row.probes, column.probes})) {
    switch (surprise.difference) {
      case Difference::Throws: cell.mayThrow = true; break;
      case Difference::Overload:
      case Difference::Class: cell.changesClass = true; break;
      default: cell.changesValue = true;
    }
  }
  return cell;
}

}  // namespace

std::vector<std::string> standardOperands(std::string_view constant) {
  std::vector<std::string> operands;
  for (const Primitive primitive : kPrimitives) {
    operands.emplace_back(keyword(primitive));
    operands.push_back(typeName(wrapperOf(primitive)));
    if (primitive == Primitive::Int) operands.emplace_back(constant);
  }
  operands.insert(operands.end(), {"null", "String", "Object"});
  return operands;
}

Result<Grid> buildGrid(const std::vector<std::string>& operands, const Context& context, Edition edition,
                       GridMarks marks) {
  Grid grid;
  PerSide<std::vector<GridLine>> lines;
  for (const std::string& text : operands) {
    // Read once a side: two variables of one wildcard type have different captures.
    for (const Side side : kSides) {
      const Result<QuestionOperand> operand = readOperand(text, side);
      if (!operand) return operand.error();
      lines[side].push_back({*operand, deliver(*operand, context, edition),
                             marks == GridMarks::Found ? probeValues(*operand, side) : std::vector<Value>{}});
    }
    grid.headers.push_back(headerOf(text, lines.second.back().operand));
  }
  Question question{{}, context, edition};
  grid.cells.reserve(operands.size() * operands.size());
  for (const GridLine& row : lines.second) {
    question.operands.second = row.operand;
    for (const GridLine& column : lines.third) grid.cells.push_back(cellOf(question, row, column));
  }
  return grid;
}

}  // namespace jternary
