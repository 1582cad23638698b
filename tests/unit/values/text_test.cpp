#include "core/base/text.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace jternary {
namespace {

TEST(Text, ConvertsBetweenEncodings) {
  EXPECT_EQ(toUtf16("aé😀"), u"aé😀");
  EXPECT_EQ(toUtf8(u"aé😀"), "aé😀");
  EXPECT_EQ(toUtf8(std::u16string(1, char16_t{0xD800})), "?");
}

TEST(Text, RejectsOverlongFormsSurrogatesAndCutSequences) {
  for (const char* text : {"\xC0\x80", "\xED\xA0\x80", "\xE2\x82", "\xF4\x90\x80\x80", "\x80"}) {
    EXPECT_FALSE(isValidUtf8(text));
  }
}

TEST(Text, CountsASwapAsOneEdit) {
  EXPECT_EQ(editDistance("Stirng", "string"), 1U);
  EXPECT_EQ(editDistance("", "int"), 3U);
}

RC_GTEST_PROP(Text, QuotesAnyBytesAsOneShortValidLine, (const std::string& bytes)) {
  const std::string quoted = quoteInput(bytes + std::string(*rc::gen::element(0, 5000), 'x'));
  RC_ASSERT(isValidUtf8(quoted));
  RC_ASSERT(quoted.find_first_of("\n\r\x1b") == std::string::npos);
  RC_ASSERT(quoted.size() < 500U);
}

}  // namespace
}  // namespace jternary
