#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <bit>
#include <cmath>
#include <cstdlib>

#include "core/base/text.h"
#include "core/values/java_text.h"
#include "core/values/literals.h"
#include "core/values/operators.h"

namespace jternary {
namespace {

using Number = PrimitiveValue;
using enum Primitive;

std::string printed(Number value) { return toUtf8(javaString(value)); }

Number literal(std::string_view text) {
  const Result<Constant> constant = readLiteral(text);
  EXPECT_TRUE(constant) << text;
  return constant ? std::get<Number>(*constant) : Number();
}

// The JDK 17 oracle cannot judge these: it prints 1.9999999999999998E23 and 1.23456794E9.
TEST(JavaText, PrintsTheShortestDigitsAsCurrentJdksDo) {
  EXPECT_EQ(printed(Number::ofDouble(2e23)), "2.0E23");
  EXPECT_EQ(printed(convertPrimitive(Number::ofInt(1234567890), Float)), "1.234568E9");
  EXPECT_EQ(printed(minValue(Double)), "4.9E-324");
  EXPECT_EQ(printed(minValue(Float)), "1.4E-45");
}

TEST(JavaText, SwitchesToAnExponentOutsideAThousandthToTenMillion) {
  EXPECT_EQ(printed(Number::ofDouble(0.001)), "0.001");
  EXPECT_EQ(printed(Number::ofDouble(0.00099)), "9.9E-4");
  EXPECT_EQ(printed(Number::ofDouble(9999999)), "9999999.0");
  EXPECT_EQ(printed(Number::ofDouble(1e7)), "1.0E7");
  EXPECT_EQ(printed(Number::ofDouble(-0.0)), "-0.0");
}

RC_GTEST_PROP(JavaText, ReadsBackToTheSameBits, ()) {
  const auto bits = *rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>());
  const auto wide = std::bit_cast<double>(bits);
  const auto narrow = std::bit_cast<float>(static_cast<std::uint32_t>(bits));
  RC_PRE(std::isfinite(wide) && std::isfinite(narrow));
  RC_ASSERT(std::strtod(printed(Number::ofDouble(wide)).c_str(), nullptr) == wide);
  RC_ASSERT(std::strtof(printed(Number::ofFloat(narrow)).c_str(), nullptr) == narrow);
}

RC_GTEST_PROP(JavaText, WritesStringLiteralsThatReadBack, (const std::vector<std::uint16_t>& units)) {
  const std::u16string text(units.begin(), units.end());
  const Result<Constant> read = readLiteral(stringLiteral(text));
  RC_ASSERT(read.ok());
  RC_ASSERT(*read == Constant(text));
}

TEST(Literals, ReadsEveryRadixAndSuffix) {
  EXPECT_EQ(literal("0xFFFF_FFFF"), Number::ofInt(-1));
  EXPECT_EQ(literal("017"), Number::ofInt(15));
  EXPECT_EQ(literal("0b101L"), Number::ofLong(5));
  EXPECT_EQ(literal("0x1.8p1"), Number::ofDouble(3));
  EXPECT_EQ(literal("1e1f"), Number::ofFloat(10));
  EXPECT_EQ(literal("'\\101'"), Number::ofChar(u'A'));
  EXPECT_EQ(literal("'\\u0041'"), Number::ofChar(u'A'));
}

TEST(Literals, RejectsWhatJavacRejects) {
  for (const char* text : {"2147483648", "09", "1_", "0x", "1e40f", "1e-50f", "''", "'ab'", "'\\q'", "\"a"}) {
    EXPECT_FALSE(readLiteral(text)) << text;
  }
  EXPECT_TRUE(readLiteral("2147483648", true));
}

RC_GTEST_PROP(Literals, EndWithAValueOrAReason, ()) {
  const auto text = *rc::gen::container<std::string>(rc::gen::elementOf(std::string("019xbe_.pfL'\"\\u\n-")));
  const Result<Constant> read = readLiteral(text);
  if (!read) RC_ASSERT(!read.error().message.empty());
}

TEST(PrimitiveConversions, SaturateAndThenTruncate) {
  EXPECT_EQ(convertPrimitive(Number::ofDouble(1e20), Int), maxValue(Int));
  EXPECT_EQ(convertPrimitive(Number::ofDouble(-1e20), Long), minValue(Long));
  EXPECT_EQ(convertPrimitive(Number::ofDouble(1e20), Byte).asLong(), -1);
  EXPECT_EQ(convertPrimitive(Number::ofDouble(std::nan("")), Int).asLong(), 0);
  EXPECT_EQ(convertPrimitive(Number::ofIntegral(Byte, -1), Char).asLong(), 65535);
  EXPECT_EQ(printed(convertPrimitive(Number::ofDouble(1e100), Float)), "Infinity");
}

TEST(PrimitiveConversions, RoundALongToFloatOnce) {
  // Through double, this would be rounded twice and end one step higher.
  EXPECT_EQ(convertPrimitive(Number::ofLong(0x7fffffbfffffffff), Float), Number::ofFloat(0x1.fffffep62F));
}

RC_GTEST_PROP(PrimitiveConversions, KeepWhatIsRepresentable, (std::int64_t number)) {
  const Number value = Number::ofIntegral(*rc::gen::element(Byte, Short, Char, Int, Long), number);
  const Primitive target = *rc::gen::element(Byte, Short, Char, Int, Long);
  const bool fits =
      value.asLong() >= minValue(target).asLong() && value.asLong() <= maxValue(target).asLong();
  RC_ASSERT(isRepresentable(value, target) == fits);
  RC_ASSERT((convertPrimitive(value, target).asLong() == value.asLong()) == fits);
}

TEST(Operators, WrapAroundAndMaskShifts) {
  EXPECT_EQ(applyOperator(BinaryOperator::Divide, minValue(Long), Number::ofInt(-1)), minValue(Long));
  EXPECT_EQ(applyOperator(BinaryOperator::Remainder, minValue(Int), Number::ofInt(-1)), Number::ofInt(0));
  EXPECT_EQ(applyOperator(BinaryOperator::ShiftLeft, Number::ofInt(1), Number::ofLong(33)), Number::ofInt(2));
  EXPECT_EQ(applyOperator(UnaryOperator::Minus, minValue(Int)), minValue(Int));
  EXPECT_EQ(applyOperator(BinaryOperator::Divide, Number::ofInt(1), Number::ofInt(0)), std::nullopt);
}

RC_GTEST_PROP(Operators, DivideAsJls15173Says, (std::int64_t dividend, std::int64_t divisor)) {
  RC_PRE(divisor != 0);
  const auto apply = [](BinaryOperator op, Number left, Number right) {
    return *applyOperator(op, left, right);
  };
  const Number a = Number::ofLong(dividend);
  const Number b = Number::ofLong(divisor);
  const Number whole = apply(BinaryOperator::Multiply, apply(BinaryOperator::Divide, a, b), b);
  RC_ASSERT(apply(BinaryOperator::Add, whole, apply(BinaryOperator::Remainder, a, b)) == a);
}

}  // namespace
}  // namespace jternary
