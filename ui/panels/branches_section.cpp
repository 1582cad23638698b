#include <algorithm>
#include <cmath>

#include "ui/panels/sections.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

constexpr float kValueHeight = 44;

/// A value over its type, after the arrow of the conversion that made it, if any.
void hopBox(const Frame& frame, Row& row, const Hop& hop, float room) {
  const Palette& colors = frame.colors;
  const float arrow =
      hop.conversion.empty() ? 0 : std::ceil(frame.fonts.width(Face::Tiny, hop.conversion)) + 20;
  const std::string& type = hop.throws ? std::string("thrown") : hop.type;
  const float natural =
      std::max(frame.fonts.width(Face::Code, hop.value), frame.fonts.width(Face::Tiny, type)) + 20;
  const Rect bounds = row.take(std::min(arrow + std::ceil(natural), room));
  if (arrow > 0) {
    drawLabel(frame, hop.conversion, {bounds.x, bounds.y + 4, arrow, 16}, {Face::Tiny, colors.muted},
              Align::Center);
    drawArrow({bounds.x + 5, bounds.centerY() + 2}, arrow - 10, colors.outline);
  }
  const Rect box{bounds.x + arrow, bounds.y, bounds.width - arrow, bounds.height};
  fillRect(frame, box, hop.throws ? colors.danger.fill : colors.sunken, 6);
  drawLabel(frame, hop.value, {box.x + 8, box.y + 5, box.width - 16, 20},
            {Face::Code, hop.throws ? colors.danger.ink : colors.text}, Align::Center);
  drawLabel(frame, type, {box.x + 8, box.y + 24, box.width - 16, 16}, {Face::Tiny, colors.muted},
            Align::Center);
}

void endingLine(const Frame& frame, Column& column, std::string_view caption, const Ending& ending,
                Color fill) {
  Column wider = column.indented(-6, -6);
  card(frame, wider, {fill, 0, {6, 3}}, [&](Column& inside) {
    drawLabel(frame, caption, {inside.x, inside.y, inside.width, 22}, {Face::Small, frame.colors.muted});
    Column words = inside.indented(80);
    prose(frame, words, ending.summary, bodyProse(frame.colors.text));
    inside.y = words.y;
  });
  column.y = wider.y;
}

void branchCard(const Frame& frame, Column& column, const BranchStory& branch, std::string_view title) {
  const Palette& colors = frame.colors;
  const bool isConversion = title.empty();
  column.skip(8);
  card(frame, column, {0, colors.border, {14, 10}}, [&](Column& inside) {
    if (!isConversion) {
      const Rect line = inside.take(20);
      drawLabel(frame, title, line, {Face::SmallStrong, colors.text});
      if (branch.differsFromIfElse) {
        drawLabel(frame, "differs from if/else", line, {Face::Small, colors.warning.ink}, Align::Right);
      }
    }
    inside.skip(6);
    Row row(inside, kValueHeight, {0, 6});
    hopBox(frame, row, {"", branch.type, branch.value}, inside.width);
    for (const Hop& hop : branch.hops) hopBox(frame, row, hop, inside.width);
    inside.y = row.bottom() + 8;
    endingLine(frame, inside, isConversion ? "Result" : "With ? :", branch.ending,
               branch.differsFromIfElse ? colors.warning.fill : 0);
    if (!isConversion) endingLine(frame, inside, "With if/else", branch.ifElse, 0);
  });
}

}  // namespace

void codeCard(const Frame& frame, Column& column) {
  const std::vector<std::string>& code = frame.playground.explanation().code;
  if (code.empty()) return;
  column.skip(8);
  card(frame, column, {frame.colors.page, frame.colors.border}, [&](Column& inside) {
    codeLines(frame, inside, {code.begin(), code.end()});
  });
}

void branchesSection(const Frame& frame, Column& column) {
  const Explanation& explanation = frame.playground.explanation();
  const bool showsCode = !explanation.code.empty() && !frame.state().embed;
  if (!showsCode && explanation.branches.empty()) return;
  sectionHeading(frame, column, explanation.compiles ? "At run time" : "The code");
  column.skip(-8);
  if (showsCode) codeCard(frame, column);
  if (explanation.branches.size() == 2) {
    branchCard(frame, column, explanation.branches.front(), "When the condition is true");
    branchCard(frame, column, explanation.branches.back(), "When the condition is false");
  } else if (!explanation.branches.empty()) {
    branchCard(frame, column, explanation.branches.front(), "");
  }
}

}  // namespace jternary::ui
