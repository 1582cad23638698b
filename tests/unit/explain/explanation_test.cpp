#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/explain/conversions/view.h"
#include "core/explain/explain.h"
#include "core/explain/render/render.h"
#include "core/question/grid.h"

namespace jternary {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string textFor(const Scenario& scenario) {
  const Result<Explanation> explanation = explain(scenario);
  if (!explanation) return explanation.error().message;
  std::vector<std::string> lines{plainText(explanation->answer)};
  for (const Alert& surprise : explanation->surprises) lines.push_back(plainText(surprise.text));
  for (const Step& step : explanation->steps)
    lines.push_back(plainText(step.title) + " " + plainText(step.text));
  for (const FixText& fix : explanation->fixes) lines.push_back(fix.code + " " + plainText(fix.note));
  for (const RichText& note : explanation->notes) lines.push_back(plainText(note));
  return join(lines, "\n");
}

TEST(Explanation, SaysWhyTheConstantRuleDidNotApply) {
  EXPECT_THAT(textFor({"char", "int"}), HasSubstr("b is not a constant"));
  EXPECT_THAT(textFor({"char", "(short) 1"}), HasSubstr("Only an int counts"));
  EXPECT_THAT(textFor({"char", "65536"}), HasSubstr("outside the range of char, 0 to 65535"));
}

TEST(Explanation, SetsTheSurpriseBesideIfElse) {
  EXPECT_THAT(textFor({"char='A'", "int", "print"}), HasSubstr("it prints 65. An if/else prints A."));
  EXPECT_THAT(textFor({"Integer=1", "Double=2.0"}), HasSubstr("If the operand it picks is null"));
  EXPECT_THAT(textFor({"int", "int", "print"}), Not(HasSubstr("if/else")));
}

TEST(Explanation, SaysWhatANarrowingFixCanLose) {
  EXPECT_THAT(textFor({"char", "int", "print"}),
              HasSubstr("loses the high bits of any value outside 0 to 65535"));
}

TEST(Explanation, SaysWhereJavacPartsFromTheJls) {
  EXPECT_THAT(textFor({"null", "1", "assign:Byte"}), HasSubstr("these steps follow javac"));
  EXPECT_THAT(textFor({"List", "List<String>"}), HasSubstr("Before it computes a bound, javac"));
  EXPECT_THAT(textFor({"1", "\"s\""}), HasSubstr("javac cuts it off"));
  EXPECT_THAT(textFor({"long", "float", "assign:double"}), HasSubstr("javac converts it straight to double"));
}

TEST(Explanation, SaysWhenAnotherEditionDiffers) {
  EXPECT_THAT(textFor({"id(1)", "id(2.0)", "assign:Object"}),
              HasSubstr("In Java 5 to 7 the true branch gives the Double 1.0."));
  EXPECT_THAT(textFor({"Integer", "int", "alone", 4}), HasSubstr("In Java 5 and later this compiles"));
  EXPECT_THAT(textFor({"int", "long"}), Not(HasSubstr("In Java")));
}

TEST(Explanation, DrawsWhereTwoHierarchiesMeet) {
  const std::optional<Diagram> diagram = explain(Scenario{"ArrayList<String>", "HashSet<String>"})->diagram;
  ASSERT_TRUE(diagram);
  EXPECT_TRUE(anyOf(diagram->nodes, [](const Diagram::Node& node) {
    return node.role == Diagram::Role::Meeting && node.label.starts_with("AbstractCollection");
  }));
  for (const Diagram::Edge& edge : diagram->edges) {
    EXPECT_GT(diagram->nodes.at(edge.subtype).row, diagram->nodes.at(edge.supertype).row);
  }
}

TEST(Explanation, KeepsTheUsersTextInsideCodeInMarkdown) {
  const std::string markdown =
      renderMarkdown(*explain(Scenario{"String=\"`<b>{}```\"", "null", "print"}), "");
  EXPECT_THAT(markdown, HasSubstr("````java\nString a = \"`<b>{}```\";"));
}

void assertIsWhole(const Explanation& explanation) {
  RC_ASSERT(explanation.compiles !=
            anyOf(explanation.steps, [](const Step& step) { return step.role == StepRole::Error; }));
  for (const Step& step : explanation.steps) RC_ASSERT(!step.text.empty() && !step.citations.empty());
  RC_ASSERT(renderText(explanation).find("{}") == std::string::npos);
}

RC_GTEST_PROP(Explanation, IsWholeForAnyScenario, ()) {
  std::vector<std::string> operands = standardOperands();
  operands.insert(operands.end(), {"id(1)", "List<?>", "int[]", "Number", "ArrayList<String>"});
  const std::string type = *rc::gen::elementOf(standardConversionTypes());
  const auto contexts = rc::gen::element<std::string>("alone", "print", "concat", "assign:" + type,
                                                      "cast:" + type, "call:" + type + "|Comparable...");
  const int java = *rc::gen::element(4, 7, 8);
  const std::string second = *rc::gen::elementOf(operands);
  assertIsWhole(*explain(Scenario{second, *rc::gen::elementOf(operands), *contexts, java}));
  const auto kinds = rc::gen::element(ConversionContext::Assignment, ConversionContext::Casting);
  assertIsWhole(explain(*answerConversion({second, type, *kinds, java})));
}

}  // namespace
}  // namespace jternary
