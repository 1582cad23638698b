#include <algorithm>
#include <cmath>

#include "ui/panels/sections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

enum class Icon : bool { Tick, Exclamation };

void callout(const Frame& frame, Column& column, const RichText& text, Tint tint, Icon icon) {
  column.skip(8);
  card(frame, column, {tint.fill, withAlpha(tint.ink, 0.18F), {12, 10}}, [&](Column& inside) {
    const Rect badge{inside.x, inside.y + 2, 17, 17};
    fillRect(frame, badge, tint.ink, 8.5F);
    if (icon == Icon::Tick) {
      drawTick({badge.centerX(), badge.centerY()}, tint.fill);
    } else {
      drawLabel(frame, "!", badge, {Face::SmallStrong, tint.fill}, Align::Center);
    }
    Column words = inside.indented(27);
    prose(frame, words, text, bodyProse(frame.colors.text));
    inside.y = words.y;
  });
}

struct Verdict {
  std::string text;
  Tint tint;
  bool isType = false;
};

Verdict verdictOf(const Frame& frame) {
  const Explanation& explanation = frame.playground.explanation();
  if (!explanation.compiles) return {"does not compile", frame.colors.danger};
  if (frame.state().view == link::View::Conversions) return {"compiles", frame.colors.good};
  return {explanation.shortType, frame.colors[toneOf(explanation.rule)], true};
}

constexpr float kPillPadding = 10;
constexpr float kJointWidth = 22;

float verdictWidth(const Frame& frame, const Verdict& verdict, Face face) {
  const float text = frame.fonts.width(verdict.isType ? face : Face::SmallStrong, verdict.text);
  return (verdict.isType ? kJointWidth : 0) + std::ceil(text) + 2 * kPillPadding;
}

void drawVerdict(const Frame& frame, const Verdict& verdict, Face face, Rect room) {
  room.width = std::min(room.width, verdictWidth(frame, verdict, face));
  if (verdict.isType) {
    drawLabel(frame, "is", room, {Face::Body, frame.colors.muted});
    room = {room.x + kJointWidth, room.y, room.width - kJointWidth, room.height};
  }
  fillRect(frame, room, verdict.tint.fill, 7);
  drawLabel(frame, verdict.text, room.inset(kPillPadding - 1),
            {verdict.isType ? face : Face::SmallStrong, verdict.tint.ink}, Align::Center);
}

}  // namespace

/// Always of one height, so that the fields below stay put while they are typed in.
void headlineSection(const Frame& frame, Column& column) {
  constexpr float kGap = 12;
  const std::string& subject = frame.playground.explanation().subject;
  const Verdict verdict = verdictOf(frame);
  const Rect line = column.take(36);
  for (const Face face : {Face::Headline, Face::Code}) {
    const float used = frame.fonts.width(face, subject) + kGap;
    if (used + verdictWidth(frame, verdict, face) > line.width) continue;
    drawLabel(frame, subject, line, {face, frame.colors.text});
    drawVerdict(frame, verdict, face, {line.x + used, line.y + 2, line.width - used, line.height - 4});
    return;
  }
  drawLabel(frame, subject, {line.x, line.y - 6, line.width, 20}, {Face::Code, frame.colors.text});
  drawVerdict(frame, verdict, Face::Code, {line.x, line.y + 16, line.width, 24});
}

void surprisesSection(Frame& frame, Column& column) {
  const Palette& colors = frame.colors;
  const Explanation& explanation = frame.playground.explanation();
  column.skip(frame.state().embed ? 12 : 16);
  prose(frame, column, explanation.answer, bodyProse(colors.text));
  column.skip(2);
  for (const Alert& surprise : explanation.surprises) {
    callout(frame, column, surprise.text,
            surprise.happensNow ? colors.warning : Tint{colors.page, colors.muted}, Icon::Exclamation);
  }
  if (explanation.surprises.empty() && !explanation.reassurance.empty()) {
    callout(frame, column, explanation.reassurance, colors.good, Icon::Tick);
  }
  if (explanation.fixes.empty() || (explanation.compiles && explanation.surprises.empty())) return;
  column.skip(4);
  const Button jump{"show-fixes", "How to fix it ↓", Emphasis::Quiet, "How to fix it"};
  Rect bounds = column.take(frame.controlHeight());
  bounds = {bounds.x - 11, bounds.y, buttonWidth(frame, jump.text), bounds.height};
  frame.wantsFixes = button(frame, jump, bounds);
  column.skip(-14);
}

}  // namespace jternary::ui
