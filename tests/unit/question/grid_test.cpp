#include "core/question/grid.h"

#include <gtest/gtest.h>

#include "core/question/answer.h"
#include "core/question/read/scenario.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

GridCell cellFor(const std::string& second, const std::string& third, std::string_view context) {
  return buildGrid({second, third}, *readContext(context), Edition::Java8)->at(0, 1);
}

TEST(Grid, MarksFollowTheContext) {
  EXPECT_TRUE(cellFor("Integer", "int", "assign:Integer").mayThrow);
  EXPECT_FALSE(cellFor("Integer", "int", "assign:int").mayThrow);
  EXPECT_TRUE(cellFor("char", "int", "print").changesValue);
  EXPECT_FALSE(cellFor("char", "int", "assign:int").changesValue);
  EXPECT_TRUE(cellFor("int", "long", "assign:Object").changesClass);
  EXPECT_FALSE(cellFor("int", "long", "print").changesClass);
  EXPECT_FALSE(cellFor("int", "long", "assign:int").compiles);
}

// The oracle tests judge single answers, so this carries their verdict over to the grid.
TEST(Grid, AgreesWithEachCellsAnswerAndItsSampleShowsTheMark) {
  const std::vector<std::string> operands = standardOperands();
  ASSERT_EQ(operands.size(), 20U);
  const Grid grid = *buildGrid(operands, printContext(), Edition::Java8);
  for (std::size_t row = 0; row < operands.size(); ++row) {
    for (std::size_t column = 0; column < operands.size(); ++column) {
      SCOPED_TRACE(operands[row] + " : " + operands[column]);
      const Answer answer = answerQuestion(*readScenario({operands[row], operands[column], "print"}));
      const GridCell& cell = grid.at(row, column);
      EXPECT_EQ(cell.type, typeName(answer.plan.standalone.type));
      EXPECT_EQ(cell.type, grid.at(column, row).type);
      EXPECT_EQ(cell.mayThrow || cell.changesValue || cell.changesClass,
                answer.branches.second.difference || answer.branches.third.difference);
    }
  }
}

}  // namespace
}  // namespace jternary
