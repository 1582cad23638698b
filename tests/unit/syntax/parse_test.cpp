#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "core/syntax/tree.h"

namespace jternary::syntax {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Tree treeOf(std::string text, Coverage coverage = Coverage::Everything) {
  return std::move(*parse(std::move(text), coverage));
}

std::vector<std::string> textsOf(const Tree& tree, Kind kind) {
  std::vector<std::string> texts;
  walk(tree.unit(), [&](const Node& node) {
    if (node.kind == kind) texts.emplace_back(tree.textOf(node));
    return true;
  });
  return texts;
}

std::vector<std::string> errorsOf(const Tree& tree) {
  std::vector<std::string> errors;
  for (const Diagnostic& error : tree.errors()) {
    const Position at = LineMap(tree.text()).positionOf(error.range.begin);
    errors.push_back(std::to_string(at.line) + ":" + std::to_string(at.column) + " " + error.message);
  }
  return errors;
}

std::string repeated(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

std::string refusalOf(std::string text) {
  const auto tree = parse(std::move(text));
  return tree ? "accepted" : tree.error().message;
}

TEST(Parse, TakesWhatPeoplePaste) {
  for (const char* text :
       {"c ? a : b", "if (o instanceof @A(1)B<?> b) f(c ? a : b);",
        "class A { A() { <List<T>>this(c ? a : b); } }", "int x = c ? a : b;",
        "int f(boolean c) { return c ? a : b; }", "Point(int x) { this(c ? a : b); }",
        "static { x = c ? a : b; }", "import java.util.*; f(c ? a : b)",
        "package p; class A { int x = c ? a : b; }", "\xEF\xBB\xBFint x = /* ? */ c ? a : b; // d ? e : f",
        "switch (o) { case null, default -> f(c ? a : b); }", "class A { A() { f(); super(c ? a : b); } }"}) {
    const Tree tree = treeOf(text);
    EXPECT_THAT(errorsOf(tree), IsEmpty()) << text;
    EXPECT_THAT(textsOf(tree, Kind::Conditional), ElementsAre("c ? a : b")) << text;
  }
}

TEST(Parse, TakesAFragmentThatIsCutOffAtEitherEnd) {
  for (const char* text : {".score(c ? a : b)",
                           "  .name(n)\n  .score(c ? a : b)\n  .build();",
                           ".score(c ? a : b)).toList());",
                           "User.builder().score(c ? a : b).",
                           "c ? a : b,",
                           "\"id\", c ? a : b);",
                           ", c ? a : b)",
                           "f(1, c ? a : b,",
                           "f(g(c ? a : b",
                           "+ (c ? a : b) +",
                           "&& (c ? a : b)) {",
                           "= c ? a : b;",
                           ": c ? a : b;",
                           "-> c ? a : b)",
                           "return c ? a : b",
                           "yield c ? a : b;",
                           "int f() {\n  return c ? a : b;",
                           "@Override\npublic int f() {\n  if (x) {\n    g(c ? a : b)",
                           "int f() { return c ? a : b; }\n}",
                           "  return c ? a : b;\n}\n\nint g() {",
                           "else x = c ? a : b;",
                           "else if (c ? a : b) {",
                           "} else if (x) {\n  y = c ? a : b;\n} else {",
                           "if (x) f();\n} else {\n  y = c ? a : b;",
                           "} catch (E e) {\n  y = c ? a : b;\n} finally {",
                           "try {\n  y = c ? a : b;",
                           "try { y = c ? a : b; }",
                           "do {\n  y = c ? a : b;",
                           "case 1: return c ? a : b;",
                           "case A -> c ? a : b;",
                           "  break;\ndefault:\n  y = c ? a : b;\n}",
                           "case A -> f(c ? a : b);\ndefault -> {",
                           "switch (x) {\ncase 1:\n  y = c ? a : b;",
                           "list.forEach(x -> {\n  f(c ? a : b);",
                           "  f(c ? a : b);\n});",
                           "void f() {\n  Runnable r = () -> {\n    g(c ? a : b);",
                           "int[] x = {1, c ? a : b,"}) {
    const Tree tree = treeOf(text);
    EXPECT_THAT(errorsOf(tree), IsEmpty()) << text;
    EXPECT_THAT(textsOf(tree, Kind::Conditional), ElementsAre("c ? a : b")) << text;
  }
  EXPECT_THAT(textsOf(treeOf("else x = 1;"), Kind::Variable), IsEmpty());
  EXPECT_THAT(textsOf(treeOf("+ \"a\""), Kind::Binary), ElementsAre("+ \"a\""));
}

TEST(Parse, StillReportsAWholeFileThatIsCutOffAndASlipInAFragment) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"class A { int f() { return 1; }", "1:9 this `{` is never closed"},
      {"package p; int f() {", "1:20 this `{` is never closed"},
      {"void main() { f();", "1:13 this `{` is never closed"},
      {"record R(int x) {}\n}", "2:1 this `}` closes nothing"},
      {"int f() { int x = c ? a", "1:24 missing `:` and the third operand"},
      {"f(c ? a :", "1:10 missing expression"},
      {"int x = f(1));", "1:13 this `)` closes nothing"},
      {"} else { int x = ;", "1:17 missing expression"}};
  for (const auto& [text, error] : cases) EXPECT_THAT(errorsOf(treeOf(text)), ElementsAre(error)) << text;
}

TEST(Parse, NestsConditionalsToTheRight) {
  EXPECT_THAT(textsOf(treeOf("a ? 1 : b ? 2 : 3"), Kind::Conditional),
              ElementsAre("a ? 1 : b ? 2 : 3", "b ? 2 : 3"));
}

TEST(Parse, TranslatesUnicodeEscapesAndKeepsTheirPlace) {
  const Tree tree = treeOf(R"(int \u0078 = c \u003f größe : 2;)");
  EXPECT_THAT(errorsOf(tree), IsEmpty());
  EXPECT_THAT(textsOf(tree, Kind::Conditional), ElementsAre(R"(c \u003f größe : 2)"));
}

TEST(Parse, NamesWhatOnlyLooksLikeJava) {
  EXPECT_THAT(errorsOf(treeOf(R"(f(STR."a \{b}");)")),
              ElementsAre("1:3 string templates were a preview feature, which Java has dropped"));
  EXPECT_THAT(errorsOf(treeOf(R"(int \u200Bx;)")),
              ElementsAre("1:5 an invisible character stands here, outside a name"));
  EXPECT_THAT(errorsOf(treeOf("x = c ? 1 : throw new Error();")),
              ElementsAre(HasSubstr("Write an `if` statement")));
  EXPECT_THAT(errorsOf(treeOf("x = c ? {1} : null;")), ElementsAre(HasSubstr("cannot be in braces")));
  EXPECT_THAT(errorsOf(treeOf("f(x) = 1;")), testing::Not(IsEmpty()));
}

TEST(Parse, TellsACompactSourceFileFromASnippet) {
  for (const char* text : {"int n; void main() {}", "record R() {} static void main(String[] args) {}"})
    EXPECT_EQ(treeOf(text).unit().snippet, nullptr) << text;
  for (const char* text :
       {"void main() {} main();", "void f() {} static void main() {}", "int n; void f() {}"})
    EXPECT_NE(treeOf(text).unit().snippet, nullptr) << text;
}

TEST(Parse, CorrectsWhatTheGrammarMisreads) {
  EXPECT_THAT(textsOf(treeOf("x = (int) -v++ + 1;"), Kind::Increment), ElementsAre("v++"));
  EXPECT_THAT(textsOf(treeOf("x = switch (k) { case A -> a -> b -> c; case B b when ok -> (d, e) -> f; };"),
                      Kind::Lambda),
              ElementsAre("a -> b -> c", "b -> c", "(d, e) -> f"));
  const Tree tree = treeOf("x = 2 * (a.b) - c + (d & e) + (int) -f;");
  EXPECT_THAT(textsOf(tree, Kind::Cast), ElementsAre("(int) -f"));
  EXPECT_THAT(textsOf(tree, Kind::Parenthesized), ElementsAre("(a.b)", "(d & e)"));
}

TEST(Parse, PlacesASyntaxErrorAndReadsOn) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"int x = 1", "1:10 missing `;`"},
      {"int x = ;", "1:8 missing expression"},
      {"int x = f(1, 2;", "1:15 missing `)`"},
      {"String s = t.;", "1:14 missing name"},
      {"String s = \"open;", "1:12 this string is never closed"},
      {"int x = 1; }", "1:12 this `}` closes nothing"},
      {"int x = 1 # ;", "1:11 unexpected character \"#\""}};
  for (const auto& [line, error] : cases) {
    const Tree tree = treeOf(line + "\nint y = c ? a : b;");
    EXPECT_THAT(errorsOf(tree), testing::Contains(error)) << line;
    EXPECT_THAT(textsOf(tree, Kind::Conditional), ElementsAre("c ? a : b")) << line;
  }
}

TEST(Parse, OneSlipDoesNotCostALongFile) {
  const Tree tree = treeOf("class A { void f() { int new class 3; }" +
                           repeated("int g() { return c ? a : b; }", 1500) + "}");
  EXPECT_THAT(tree.errors(), testing::Not(IsEmpty()));
  EXPECT_EQ(textsOf(tree, Kind::Conditional).size(), 1500U);
}

TEST(Parse, EveryPrefixOfAFileGivesATreeWithinTheText) {
  const std::string whole =
      R"(class A<T> { @B(x = {1}) int[] f(T... t) { for (var i : t) try { return c ? new int[] {'a'} : g(x -> "s"); } finally {} } })";
  for (std::size_t length = 0; length <= whole.size(); ++length) {
    const auto tree = parse(whole.substr(0, length));
    ASSERT_TRUE(tree.ok()) << length;
    walk(tree->unit(), [&](const Node& node) {
      EXPECT_LE(node.range.begin, node.range.end) << length;
      EXPECT_LE(node.range.end, length);
      return true;
    });
  }
}

TEST(Parse, SkipsPlainBodiesOnlyWhereNoWrapperCanBeUnboxed) {
  const std::string members = "void f() { g(); } int h() { return c ? k() : 2; } }";
  EXPECT_THAT(textsOf(treeOf("class A { " + members, Coverage::Conditionals), Kind::Call),
              ElementsAre("k()"));
  EXPECT_THAT(textsOf(treeOf("class A { Integer n; " + members, Coverage::Conditionals), Kind::Call),
              ElementsAre("g()", "k()"));
}

TEST(Parse, RefusesPastALimit) {
  EXPECT_EQ(refusalOf(repeated("c ? 1 : ", 500) + "0"), "accepted");
  EXPECT_EQ(refusalOf("\"a\"" + repeated("+b", 5000)), "accepted");
  for (const char* piece : {"c ? 1 : ", "(", "- ", "a = ", "a < ", "if (c) ", "a()."}) {
    EXPECT_THAT(refusalOf("\n" + repeated(piece, 1300) + "x();"), HasSubstr("line 2 is nested too deeply"))
        << piece;
  }
  EXPECT_THAT(refusalOf(repeated("<a href=\"x\"><b>text</b></a>\n", 2000)),
              HasSubstr("too many syntax errors"));
  EXPECT_THAT(refusalOf(std::string(kMaxSourceBytes + 1, ' ')), HasSubstr("the limit is 16 MB"));
  EXPECT_THAT(refusalOf(std::string(kMaxTokens + 1, ';')), HasSubstr("the limit is 2500000 tokens"));
}

TEST(LineMap, CountsCharactersAndEveryKindOfLineBreak) {
  const std::string text = "a\r\nb\rc\n\té😀x";
  const LineMap lines(text);
  EXPECT_EQ(lines.positionOf(3), (Position{2, 1}));
  EXPECT_EQ(lines.positionOf(5), (Position{3, 1}));
  EXPECT_EQ(lines.positionOf(static_cast<std::uint32_t>(text.size() - 1)), (Position{4, 4}));
  EXPECT_EQ(lines.rangeOfLine(1), (Range{0, 1}));
}

}  // namespace
}  // namespace jternary::syntax
