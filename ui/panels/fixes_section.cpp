#include <algorithm>
#include <string>

#include "core/base/text.h"
#include "ui/panels/sections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {

void fixesSection(Frame& frame, Column& column) {
  const Palette& colors = frame.colors;
  const std::vector<FixText>& fixes = frame.playground.explanation().fixes;
  if (fixes.empty()) return;
  const Rect heading = sectionHeading(frame, column, fixes.size() == 1 ? "Fix" : "Fixes");
  if (frame.wantsFixes) {
    scrollIntoView(frame, {heading.x, heading.y - 8, 1, frame.screen.height});
    frame.clicked = "copy-fix-1";
  }
  column.skip(-8);
  int number = 0;
  for (const FixText& fix : fixes) {
    column.skip(8);
    card(frame, column, {colors.page, colors.border, {14, 8}}, [&](Column& inside) {
      const float copyWidth = buttonWidth(frame, "Copy");
      const Paragraph title(frame.fonts, plain(fix.title), strongProse(colors.text),
                            inside.width - copyWidth);
      const Rect line = inside.take(std::max(frame.controlHeight(), title.height()));
      title.draw(frame, {line.x, line.centerY() - title.height() / 2});
      const Button copy{"copy-fix-" + std::to_string(++number), "Copy", Emphasis::Quiet,
                        "Copy fix: " + fix.title};
      if (button(frame, copy, {line.right() - copyWidth + 6, line.y, copyWidth, frame.controlHeight()})) {
        frame.copy = {CopyKind::Fix, fix.code};
      }
      codeLines(frame, inside, split(fix.code, '\n'));
      if (!fix.note.empty()) inside.skip(6);
      prose(frame, inside, fix.note, smallProse(colors.muted));
      inside.skip(4);
    });
  }
}

}  // namespace jternary::ui
