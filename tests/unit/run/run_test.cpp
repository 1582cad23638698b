// What Java prints is judged by the JVM, in tests/oracle. These tests cover what is the runner's own.
#include <gmock/gmock.h>

#include "tests/unit/run/running.h"

namespace jternary::run {
namespace {

using testing::HasSubstr;

std::string story(const Evaluation& evaluation) {
  std::string text = evaluation.type + " " + evaluation.value;
  for (const Hop& hop : evaluation.hops) text += ", " + hop.conversion + " " + hop.type + " " + hop.value;
  return text;
}

TEST(Run, TakesWhatPeoplePaste) {
  EXPECT_EQ(runText("true ? 'A' : 1.0").output, "65.0\n");
  EXPECT_EQ(runText("int n = 2; System.out.print(n); n > 1 ? List.of(n) : null").output, "2[2]\n");
  EXPECT_EQ(runText("int calls = 0; int next() { return ++calls; } next(); System.out.print(next());").output,
            "2");
  EXPECT_EQ(runText("void main() { System.out.print(1); }").output, "1");
  EXPECT_EQ(runText("record P(int x) {} System.out.print(new P(1));").output, "P[x=1]");
  EXPECT_EQ(runText("class A { public static void main(String[] a) { System.out.print(1); } }"
                    "public class B { public static void main(String... a) { System.out.print(2); } }")
                .output,
            "2");
}

TEST(Run, SaysWhenThereIsNothingToRun) {
  for (const char* text : {"", "class A {}", "int twice(int n) { return 2 * n; }"}) {
    EXPECT_THAT(runText(text).message, HasSubstr("nothing to run")) << text;
  }
}

TEST(Run, TellsAnUndeclaredNameFromAMissingModel) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"Integer x = true ? map.get(k) : 0;", "map is not declared"},
      {"total = 1;", "total is not declared"},
      {"System.out.println(1 + (true ? 2 : speed));", "speed is not declared"},
      {"Acme.launch();", "Acme is not declared"},
      {"System.out.print(user.address.zip);", "user is not declared"},
      {".map(x -> true ? 1 : 2)", "a part of the code is left out"},
      {"load(1);", "load is not declared"},
      {"Object users = new User[1];", "User is not declared"},
      {"int age(User user) { return user.age(); } age(null);", "User is not declared"},
      {"import org.shop.User; new User();", "User is not modelled"},
      {"org.shop.User.load();", "org.shop.User is not modelled"}};
  for (const auto& [text, message] : cases) EXPECT_EQ(runText(text).message, "cannot run: " + message);
}

TEST(Run, DeclinesWhereJavacDecidesHowOftenAnAccessorRuns) {
  EXPECT_EQ(runText("record R(Object o) { public Object o() { System.out.print(1); return o; } }"
                    "switch (new R(1)) { case R(String s) -> {} case R(Object any) -> {} }")
                .message,
            "cannot run: how often a switch calls o() is not modelled");
}

TEST(Run, DeclinesAPreviewFeatureByName) {
  const std::string declarations =
      "record R(int n, Integer boxed) {} Object o = 1; int i = 1; Long wide = 1L;";
  for (const char* text : {"o instanceof int n", "i instanceof byte", "i instanceof Integer n",
                           "o instanceof R(long n, var b)", "o instanceof R(var n, int b)",
                           "o instanceof R(Object n, var b)", "switch (i) { case int n -> {} }"}) {
    const RunResult result = runText(declarations + text);
    EXPECT_EQ(result.message, "cannot run: primitive patterns are a preview feature of Java 25") << text;
    EXPECT_EQ(result.exitCode, 3);
  }
  for (const char* text : {"switch (i > 0) { default: }", "switch (wide) { case 1L: default: }"})
    EXPECT_THAT(runText(declarations + text).message, HasSubstr("`boolean` is a preview feature")) << text;
  EXPECT_EQ(runText(declarations + "switch (wide) { case null -> {} case Long n -> {} }").message, "");
}

TEST(Run, RunsNothingOfAProgramWithAnError) {
  for (const char* faulty : {"byte b = 128;", "int n = ;"}) {
    const RunResult result = runText(std::string("System.out.print(1);\n") + faulty);
    EXPECT_EQ(result.status, Status::CompileError);
    EXPECT_EQ(result.exitCode, 2);
    EXPECT_EQ(result.position.line, 2U);
    EXPECT_EQ(result.output, "");
  }
}

TEST(Run, ReportsAnUncaughtExceptionAtThePlaceInTheUsersCode) {
  const RunResult result =
      runText("System.out.print(1); System.err.print(2);\nint n = Integer.parseInt(\"x\");");
  EXPECT_EQ(result.status, Status::Threw);
  EXPECT_EQ(result.exitCode, 1);
  EXPECT_EQ(result.message,
            "Exception in thread \"main\" java.lang.NumberFormatException: For input string: \"x\"");
  EXPECT_EQ(result.position, (syntax::Position{2, 9}));
  EXPECT_EQ(result.output, "1");
  EXPECT_EQ(result.errorOutput, "2");
}

TEST(Run, LeavesOutAMessageThatWouldQuoteTheJdk) {
  EXPECT_EQ(runText("\"a\".concat(null);").message,
            "Exception in thread \"main\" java.lang.NullPointerException");
}

TEST(Run, ExitsWithoutRunningFinallyBlocks) {
  const RunResult result = runText("try { System.exit(7); } finally { System.out.print(1); }");
  EXPECT_EQ(result.status, Status::Finished);
  EXPECT_EQ(result.exitCode, 7);
  EXPECT_EQ(result.output, "");
}

TEST(Run, HonoursTheEdition) {
  const std::string text = "Object mixed = true ? new Integer(1) : new Double(2); System.out.print(mixed);";
  EXPECT_EQ(runText(text, {}, Edition::Java7).output, "1.0");
  EXPECT_EQ(runText(text, {}, Edition::Java4).status, Status::CompileError);
  EXPECT_EQ(runText("System.out.print(Integer.valueOf(\"7\"));", {}, Edition::Java4).output, "7");
}

TEST(Run, NamesWhatIsNotModelled) {
  const std::pair<const char*, const char*> cases[] = {
      {"Math.random();", "Math.random()"},
      {"List.of(1).stream();", "Collection.stream()"},
      {"new ArrayList<String>().stream();", "ArrayList.stream()"},
      {"Integer[] a = {null}; try { a[0]++; } catch (Exception e) { e.toString(); }",
       "the message of this NullPointerException"},
      {"Integer n = null; new Object() { { try { int k = n; } catch (Exception e) { e.toString(); } } };",
       "the message of this NullPointerException"},
      {"new Thread();", "Thread"},
      {"new HashMap<String, String>(4, 0.5f);", "new HashMap(int,float)"},
      {"Object in = System.in;", "System.in"},
      {"\"a\".shout(1);", "String.shout(int)"},
      {"Character.isLetter('\\u03c0');", "the category of U+03C0"},
      {"String.format(\"%tY\", 1L);", "the format %t"},
      {"\"a\".matches(\"(?=a)a\");", "the regular expression (?=a)a"},
      {"List.of().getClass().getName();", "the name of a lambda's class or of a class inside the library"},
      {"try { \"a\".concat(null); } catch (Exception e) { e.getMessage(); }",
       "the message of this NullPointerException"},
      {"new HashSet<String>() { public boolean add(String s) { return true; } };",
       "a subclass of HashSet with methods"},
      {"Set<Integer> s = new HashSet<>(64); for (int i = 0; i < 9; i++) s.add(i * 64); s.toString();",
       "the order of a hash table with more than 8 keys in one bucket"},
      {"Arrays.sort(new String[40], (a, b) -> 1);", "a long sort with an inconsistent comparator"},
  };
  for (const auto& [code, name] : cases) {
    const RunResult result =
        runText(std::string("System.out.print(1);\ntry { ") + code + " } catch (Throwable any) {}");
    EXPECT_EQ(result.message, std::string("cannot run: ") + name + " is not modelled");
    EXPECT_EQ(result.exitCode, 3) << code;
    EXPECT_EQ(result.position.line, 2U) << code;
    EXPECT_EQ(result.output, "1") << code;
  }
}

TEST(Trace, RecordsTheBranchAndItsConversions) {
  const RunResult result =
      runText("Integer n = 1; Object o = n > 0 ? n : 2.0; n = null; o = n == null ? n : 0;");
  ASSERT_EQ(result.evaluations.size(), 2U);
  EXPECT_EQ(story(result.evaluations[0]),
            "Integer 1, unbox int 1, widen double 1.0, box Double 1.0, upcast Object 1.0");
  EXPECT_EQ(result.evaluations[1].conditional, 1U);
  EXPECT_EQ(result.evaluations[1].side, Side::Second);
  ASSERT_EQ(result.evaluations[1].hops.size(), 1U);
  EXPECT_TRUE(result.evaluations[1].hops[0].throws);
}

TEST(Trace, CountsEveryEvaluationButKeepsFew) {
  const RunResult result =
      runText("for (int i = 0; i < 300; i++) { int n = i < 3 ? Math.abs(i) : true ? 1 : 2; }");
  ASSERT_EQ(result.branches.size(), 2U);
  EXPECT_EQ(result.branches[0].second, 3U);
  EXPECT_EQ(result.branches[0].third, 297U);
  EXPECT_EQ(result.branches[1].second, 297U);
  EXPECT_EQ(result.branches[1].third, 0U);
  EXPECT_EQ(result.evaluations.size(), 3 + 2 * kEvaluationsKeptPerBranch);
}

TEST(Trace, RunsNoCodeOfTheProgram) {
  const RunResult result = runText(
      "class Loud { public String toString() { System.out.print(1); return null; } }"
      "Loud l = true ? new Loud() : null;");
  EXPECT_EQ(result.output, "");
  ASSERT_EQ(result.evaluations.size(), 1U);
  EXPECT_EQ(story(result.evaluations[0]), "Loud instance of Loud");
}

}  // namespace
}  // namespace jternary::run
