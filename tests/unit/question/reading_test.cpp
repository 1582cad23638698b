#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/base/text.h"
#include "core/question/answer.h"
#include "core/question/read/scenario.h"

namespace jternary {
namespace {

using testing::HasSubstr;

std::string problemWith(const Scenario& scenario) {
  const Result<Question> question = readScenario(scenario);
  return question ? "" : question.error().message;
}

TEST(Reading, NamesTheKeyAndTheCause) {
  EXPECT_THAT(problemWith({"Strng"}), HasSubstr("second: unknown type \"Strng\"; did you mean String?"));
  EXPECT_THAT(problemWith({"int", "Entry"}),
              HasSubstr("java.security.KeyStore.Entry or java.util.Map.Entry"));
  EXPECT_THAT(problemWith({"byte=300"}), HasSubstr("-128 to 127"));
  EXPECT_THAT(problemWith({"int=null"}), HasSubstr("null"));
  EXPECT_THAT(problemWith({"1/0"}), HasSubstr("divides by zero"));
  EXPECT_THAT(problemWith({"List<int>"}), HasSubstr("did you mean Integer?"));
  EXPECT_THAT(problemWith({"Map<String>"}), HasSubstr("takes 2 type arguments"));
  EXPECT_THAT(problemWith({"int", "int", "assign"}), HasSubstr("context: assign needs a type"));
  EXPECT_THAT(problemWith({""}), HasSubstr("second: "));
}

TEST(Reading, RefusesDeepNestingAndLongText) {
  for (const std::string opening : {"(", "-", "List<", "id(", "(int)", "true?1:"}) {
    std::string text;
    for (int i = 0; i < 100'000; ++i) text += opening;
    EXPECT_THAT(problemWith({text}), HasSubstr("second: ")) << opening;
  }
}

RC_GTEST_PROP(Reading, GivesAnAnswerOrAReasonForAnyTokens, ()) {
  const auto token =
      rc::gen::element<std::string>("int", "Byte", "List", "Object", "<", ">", "?", " extends ", "=", "(",
                                    ")", "1", "'a'", "null", "[]", "&", "id(", "-", ":", "\xFF");
  const auto text = [&] {
    return join(*rc::gen::resize(5, rc::gen::container<std::vector<std::string>>(token)), "");
  };
  const Result<Question> question =
      readScenario({text(), "int", *rc::gen::element<std::string>("print", "cast:" + text())});
  if (question) {
    const Answer answer = answerQuestion(*question);
    RC_ASSERT(answer.branches.second.outcome.has_value() == answer.plan.compiles());
  } else {
    RC_ASSERT(isValidUtf8(question.error().message));
  }
}

}  // namespace
}  // namespace jternary
