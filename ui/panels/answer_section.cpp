#include <algorithm>
#include <cmath>

#include "ui/panels/sections.h"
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

}  // namespace

/// Always one line, so that the fields below stay put while they are typed in.
void headlineSection(const Frame& frame, Column& column) {
  constexpr float kPillPadding = 10;
  const Palette& colors = frame.colors;
  const Explanation& explanation = frame.playground.explanation();
  const Rect line = column.take(36);

  const bool isConversion = frame.state().view == link::View::Conversions;
  const bool namesType = explanation.compiles && !isConversion;
  const std::string verdict = explanation.compiles ? "compiles" : "does not compile";
  const std::string result = namesType ? explanation.shortType : verdict;
  Tint tint = explanation.compiles ? colors.good : colors.danger;
  if (namesType) tint = colors[toneOf(explanation.rule)];

  const float joint = namesType ? 34 : 14;
  const auto resultFace = [&](Face face) { return namesType ? face : Face::SmallStrong; };
  const auto needs = [&](Face face) {
    return frame.fonts.width(face, explanation.subject) + joint +
           frame.fonts.width(resultFace(face), result) + 2 * kPillPadding;
  };
  const Face face = needs(Face::Headline) <= line.width ? Face::Headline : Face::Code;
  const float pillWidth =
      std::min(std::ceil(frame.fonts.width(resultFace(face), result)) + 2 * kPillPadding, line.width / 2);
  const float x =
      line.x + drawLabel(frame, explanation.subject,
                         {line.x, line.y, line.width - pillWidth - joint, line.height}, {face, colors.text});
  if (namesType)
    drawLabel(frame, "is", {x, line.y + 1, joint, line.height}, {Face::Body, colors.muted}, Align::Center);
  const Rect pill{x + joint, line.y + 2, pillWidth, line.height - 4};
  fillRect(frame, pill, tint.fill, 7);
  drawLabel(frame, result, pill.inset(kPillPadding - 1), {resultFace(face), tint.ink}, Align::Center);
}

void surprisesSection(const Frame& frame, Column& column) {
  const Palette& colors = frame.colors;
  const Explanation& explanation = frame.playground.explanation();
  column.skip(frame.state().embed ? 6 : 16);
  prose(frame, column, explanation.answer, bodyProse(colors.text));
  column.skip(2);
  for (const Surprise& surprise : explanation.surprises) {
    callout(frame, column, surprise.text,
            surprise.happensNow ? colors.warning : Tint{colors.page, colors.muted}, Icon::Exclamation);
  }
  if (explanation.surprises.empty() && !explanation.reassurance.empty()) {
    callout(frame, column, explanation.reassurance, colors.good, Icon::Tick);
  }
}

}  // namespace jternary::ui
