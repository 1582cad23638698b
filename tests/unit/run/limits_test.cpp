#include <gtest/gtest.h>

#include "tests/unit/run/running.h"

namespace jternary::run {
namespace {

constexpr Limits kSmall{.steps = 200'000, .callDepth = 500, .memoryBytes = 1U << 20U, .outputBytes = 1000};

void expectRefusal(const std::string& code, const std::string& reason) {
  const RunResult result = runText(
      "int down(int n) { return down(n + 1); }\ntry { " + code + " } catch (Throwable any) {}", kSmall);
  EXPECT_EQ(result.status, Status::Limit) << code;
  EXPECT_EQ(result.exitCode, 3) << code;
  EXPECT_EQ(result.message, "cannot run: the program " + reason) << code;
}

TEST(Limits, StopEndlessWork) {
  for (const char* code : {"while (true) {}", "for (;;) try { throw new Error(); } catch (Error e) {}",
                           "\"a\".repeat(25).matches(\"(a|a)*b\");",
                           "\"a\".repeat(100000).contains(\"a\".repeat(50000) + \"b\");"}) {
    expectRefusal(code, "takes more than 200,000 steps");
  }
}

TEST(Limits, StopEndlessRecursion) {
  expectRefusal("down(0);", "nests more than 500 calls");
  expectRefusal("class A { A next = new A(); } new A();", "nests more than 500 calls");
  expectRefusal("List<Object> l = new ArrayList<>(); l.add(l); l.hashCode();", "nests more than 500 calls");
}

TEST(Limits, StopGrowth) {
  for (const char* code : {"long[] a = new long[Integer.MAX_VALUE];", "Object a = new int[9999][9999][9999];",
                           "for (String s = \"x\"; ; ) s += s;", "\"ab\".repeat(Integer.MAX_VALUE);",
                           "for (StringBuilder s = new StringBuilder(\"x\"); ; ) s.append(s);",
                           "for (Object o = null; ; ) o = new Object[] {o, o, o};"}) {
    expectRefusal(code, "needs more than 1 MB of memory");
  }
}

TEST(Limits, CutOutputBetweenCharacters) {
  const RunResult result = runText("while (true) System.out.print('\\u20ac');", kSmall);
  EXPECT_EQ(result.message, "cannot run: the program prints more than 1,000 bytes");
  EXPECT_EQ(result.output.size(), 999U);
}

TEST(Limits, DoNotCountGarbage) {
  EXPECT_EQ(runText("for (int i = 0; i < 100; i++) { int[] a = new int[10000]; }", kSmall).status,
            Status::Finished);
}

TEST(Limits, AdmitDeepProgramsAndLongChainsOfObjects) {
  EXPECT_EQ(runText("int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); } depth(9000) + 0").output,
            "9000\n");
  EXPECT_EQ(
      runText("Object o = null; for (int i = 0; i < 50000; i++) o = new Object[] {o}; o = null;").status,
      Status::Finished);
  std::string chain = "int n = 499; System.out.print(";
  for (int i = 0; i < 500; ++i) chain += "n == " + std::to_string(i) + " ? " + std::to_string(2 * i) + " : ";
  EXPECT_EQ(runText(chain + "0.5);").output, "998.0");
}

}  // namespace
}  // namespace jternary::run
