#include "core/link/permalink.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "core/base/text.h"

namespace jternary::link {
namespace {

/// Mostly the characters that mean something in a fragment.
rc::Gen<std::string> linkText(bool mayHoldBar = true) {
  const auto piece =
      rc::gen::element<std::string>("int", "a", "&", "=", "%", "%41", "#", "+", " ", "'", "\"", "<", ">", "?",
                                    ".", ":", "é", "日", "😀", "\n", "third", mayHoldBar ? "|" : "[]");
  return rc::gen::map(
      rc::gen::resize(8, rc::gen::nonEmpty(rc::gen::container<std::vector<std::string>>(piece))),
      [](const std::vector<std::string>& pieces) { return join(pieces, ""); });
}

PageState anyState() {
  PageState state;
  state.view = *rc::gen::element(View::Grid, View::Code, View::Conversions, View::Examples);
  for (std::string* text :
       {&state.second, &state.third, &state.context, &state.constant, &state.rule, &state.from, &state.to}) {
    if (*rc::gen::arbitrary<bool>()) *text = *linkText();
  }
  state.java = *rc::gen::inRange(1, 100);
  state.extra = *rc::gen::resize(4, rc::gen::container<std::vector<std::string>>(linkText(false)));
  state.show = *rc::gen::element(Show::All, Show::Numeric, Show::Primitives, Show::References);
  state.step = *rc::gen::inRange(0, 20);
  state.kind = *rc::gen::element(Kind::Assign, Kind::Invoke, Kind::Cast);
  state.code = *rc::gen::container<std::string>(rc::gen::elementOf(std::string("Az09-_")));
  state.text = *rc::gen::arbitrary<bool>();
  state.embed = *rc::gen::arbitrary<bool>();
  state.condition = *rc::gen::element(Condition::Auto, Condition::True, Condition::False);
  state.example = *rc::gen::element<std::string>("", "wrong-remove");
  state.tour = *rc::gen::arbitrary<bool>();
  state.guess = *rc::gen::element(0, 1, 4);
  state.grid = *rc::gen::arbitrary<bool>();
  state.theme = *rc::gen::element(Theme::System, Theme::Light, Theme::Dark);
  return state;
}

RC_GTEST_PROP(Permalink, EveryStateSurvivesTheRoundTrip, ()) {
  const PageState state = anyState();
  const Reading reading = readFragment(writeFragment(state));
  RC_ASSERT(reading.problems.empty());
  RC_ASSERT(reading.state == state);
}

RC_GTEST_PROP(Permalink, HoldsNothingThatEndsALinkInChatOrMarkdown, ()) {
  const std::string fragment = writeFragment(anyState());
  RC_ASSERT(fragment.find_first_of(" \n()[]<>'\"|#*`") == std::string::npos);
  RC_ASSERT(std::isalnum(static_cast<unsigned char>(fragment.back())) != 0);
}

RC_GTEST_PROP(Permalink, AnyBytesGiveAStateThatCanBeLinkedAndMessagesInUtf8,
              (const std::string& noise, unsigned cut)) {
  const std::string whole = writeFragment(anyState());
  const Reading reading = readFragment(whole.substr(0, cut % whole.size()) + noise);
  for (const Problem& problem : reading.problems) RC_ASSERT(isValidUtf8(problem.message));
  const Reading again = readFragment(writeFragment(reading.state));
  RC_ASSERT(again.problems.empty());
  RC_ASSERT(again.state == reading.state);
}

TEST(Permalink, LeavesDefaultsOut) {
  EXPECT_EQ(writeFragment(firstVisit()), "v=1&second=char&third=int&context=print");
  EXPECT_EQ(writeFragment({.view = View::Examples}), "v=1&view=examples");
  EXPECT_EQ(readFragment("#").state, firstVisit());
}

TEST(Permalink, ReadsLinksWrittenByHand) {
  for (const char* fragment : {"#v=1&second=Integer%3Dnull&third=60%2B5&context=call%3Along%7CObject",
                               "second=Integer=null&third=60+5&context=call:long|Object"}) {
    const Reading reading = readFragment(fragment);
    EXPECT_TRUE(reading.problems.empty());
    EXPECT_EQ(reading.state,
              (PageState{.second = "Integer=null", .third = "60+5", .context = "call:long|Object"}));
  }
  const Reading bare = readFragment("v=1&second=Serializable%20&%20Cloneable&third=7%2&java=1.4");
  EXPECT_TRUE(bare.problems.empty());
  EXPECT_EQ(bare.state, (PageState{.second = "Serializable & Cloneable", .third = "7%2", .java = 4}));
}

TEST(Permalink, NamesTheProblemAndKeepsTheRest) {
  struct Case {
    const char* fragment;
    ProblemKind kind;
    const char* words;
  };
  for (const Case& c : std::initializer_list<Case>{
           {"v=1&second=long&thi", ProblemKind::CutOff, "\"thi\""},
           {"v=1&second=long&third=", ProblemKind::CutOff, "\"third=\""},
           {"v=1&second=long&third=Integer%3", ProblemKind::CutOff, "cut off"},
           {"v=1&second=long", ProblemKind::CutOff, "no \"third\""},
           {"v=2&second=long&third=int", ProblemKind::NewerVersion, "version 2"},
           {"v=one&second=long&third=int", ProblemKind::BadValue, "\"one\""},
           {"v=1&second=long&thrid=int", ProblemKind::UnknownKey, "Did you mean \"third\"?"},
           {"v=1&second=long&second=int&third=int", ProblemKind::RepeatedKey, "twice"},
           {"v=1&second=long&third=int&view=gird", ProblemKind::BadValue,
            "grid, code, conversions or examples"},
           {"v=1&second=long&third=int&java=99999999999", ProblemKind::BadValue, "release number"},
           {"v=1&second=long&third=%FF", ProblemKind::BadValue, "UTF-8"},
           {"v=1&second=long&third=int&code=a+b", ProblemKind::BadValue, "base64url"}}) {
    SCOPED_TRACE(c.fragment);
    const Reading reading = readFragment(c.fragment);
    ASSERT_EQ(reading.problems.size(), 1U);
    EXPECT_EQ(reading.problems[0].kind, c.kind);
    EXPECT_NE(reading.problems[0].message.find(c.words), std::string::npos) << reading.problems[0].message;
    EXPECT_EQ(reading.state.second, "long");
  }
}

TEST(Permalink, RefusesAnOverlongValueInAShortMessage) {
  const Reading reading = readFragment("v=1&third=int&second=" + std::string(100000, 'x'));
  ASSERT_EQ(reading.problems.size(), 1U);
  EXPECT_LT(reading.problems[0].message.size(), 200U);
}

}  // namespace
}  // namespace jternary::link
