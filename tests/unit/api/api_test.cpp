#include "jternary/api.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string_view>

namespace {

using testing::HasSubstr;
using testing::StartsWith;
namespace api = jternary::api;

constexpr std::string_view kSource = "char a = 'A'; int b = 0; System.out.println(b == 0 ? a : b);";

TEST(Api, AnswersInJson) {
  EXPECT_THAT(api::explain("char='A'", "int", "print"), HasSubstr(R"("whenTrue":{"text":"65")"));
  EXPECT_THAT(api::grid(), HasSubstr(R"("second":"byte","third":"short","compiles":true,"type":"short")"));
  EXPECT_THAT(api::check(kSource, 8, "A.java"), HasSubstr(R"("file":"A.java","line":1,"column":52)"));
  EXPECT_THAT(api::explainConditional(kSource, 0), StartsWith(R"({"compiles":true,"type":"int")"));
  EXPECT_THAT(api::run(kSource), HasSubstr(R"("output":"65\n")"));
  EXPECT_EQ(api::decode("caf\xE9"), R"({"text":"café"})");
}

TEST(Api, RefusesWithAnErrorField) {
  for (const std::string& reply :
       {api::explain("no such", "int"), api::explain("int", "int", "alone", -1), api::grid("shout"),
        api::grid("alone", 0), api::check(kSource, 0), api::explainConditional(kSource, 1),
        api::run(kSource, 0), api::run(std::string(100'000, '(') + "1" + std::string(100'000, ')'))}) {
    EXPECT_THAT(reply, StartsWith(R"({"error":")"));
  }
}

}  // namespace
