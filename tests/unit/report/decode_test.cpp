#include "core/report/decode.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/base/text.h"

namespace jternary::report {
namespace {

using namespace std::string_literals;

std::string decoded(std::string bytes) {
  const Result<std::string> text = decodeSource(std::move(bytes));
  return text ? *text : "error: " + text.error().message;
}

TEST(Decode, ReadsEachUnicodeFormWithoutItsMark) {
  EXPECT_EQ(decoded("a é😀"), "a é😀");
  EXPECT_EQ(decoded("\xEF\xBB\xBF"
                    "a é"),
            "a é");
  EXPECT_EQ(decoded("\xFF\xFE\xE9\0\x3D\xD8\0\xDE"s), "é😀");
  EXPECT_EQ(decoded("\xFE\xFF\0\xE9\xD8\x3D\xDE\0"s), "é😀");
  EXPECT_EQ(decoded("\xFF\xFE\0\0\0\xF6\x01\0"s), "😀");
  EXPECT_EQ(decoded("\0\0\xFE\xFF\0\x01\xF6\0"s), "😀");
  EXPECT_EQ(decoded("i\0n\0t\0"s), "int");
  EXPECT_EQ(decoded("\0i\0n\0t"s), "int");
  EXPECT_EQ(decoded(""), "");
}

TEST(Decode, TakesOtherBytesAsWindows1252) { EXPECT_EQ(decoded("\x80 \xE9 \x93x\x94 \x9F"), "€ é “x” Ÿ"); }

TEST(Decode, AStrayByteSpoilsNothingElse) { EXPECT_EQ(decoded("größe // caf\xE9"), "größe // café"); }

TEST(Decode, RefusesWhatIsNotText) {
  EXPECT_THAT(decoded("\xCA\xFE\xBA\xBE\0\0\0\x3D"s), testing::HasSubstr("binary"));
  EXPECT_THAT(decoded("\xFF\xFE\xE9"), testing::HasSubstr("cut off"));
  EXPECT_EQ(decoded("char c = '\0';"s), "char c = '\0';"s);
}

TEST(Decode, ALiteralMayBeFullOfNuls) { EXPECT_EQ(decoded("s = \"\0\0\0\0\";"s), "s = \"\0\0\0\0\";"s); }

RC_GTEST_PROP(Decode, GivesValidUtf8OrAnError, (const std::string& bytes)) {
  for (const std::string& mark : {""s, "\xFF\xFE"s, "\xFE\xFF"s, "\xFF\xFE\0\0"s, "\xEF\xBB\xBF"s}) {
    RC_ASSERT(isValidUtf8(decoded(mark + bytes)));
  }
}

}  // namespace
}  // namespace jternary::report
