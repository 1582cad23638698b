#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/rich_text.h"
#include "core/explain/words/glossary.h"
#include "ui/widgets/frame.h"

namespace jternary::ui {

struct ProseStyle {
  Face face = Face::Body;
  Face codeFace = Face::Code;
  float lineHeight = 21;
  Color color = 0;
};

ProseStyle bodyProse(Color color);
ProseStyle smallProse(Color color);
ProseStyle strongProse(Color color);

/// Rich text broken into lines. A word that is wider than a line is broken too.
class Paragraph {
public:
  Paragraph(const Fonts& fonts, const RichText& text, ProseStyle style, float room);

  float width() const { return width_; }
  float height() const { return static_cast<float>(lines_) * style_.lineHeight; }
  void draw(const Frame& frame, Point corner) const;
  /// Lets the reader ask what the terms in it mean.
  void offerTerms(Frame& frame, Point corner) const;

private:
  struct Run {
    std::string text;
    bool isCode = false;
    const Term* term = nullptr;
    float x = 0;
    float width = 0;
    int line = 0;
  };

  void place(const Fonts& fonts, const GlossedText& word, float room);
  void addRun(const Fonts& fonts, std::string_view text, const GlossedSpan& span);
  void breakLine();
  Face faceOf(bool isCode) const { return isCode ? style_.codeFace : style_.face; }

  ProseStyle style_;
  std::vector<Run> runs_;
  float pen_ = 0;
  float width_ = 0;
  int lines_ = 0;
};

/// Underlines the words, and gives the term's meaning on hover, tap and focus. A page offers each term once.
void offerTerm(Frame& frame, const Term& term, std::string_view words, Rect bounds, Face face);

/// A paragraph, with its terms offered.
void prose(Frame& frame, Column& column, const RichText& text, ProseStyle style);

/// Lines of Java. Long ones wrap with a hanging indent.
void codeLines(const Frame& frame, Column& column, const std::vector<std::string_view>& lines);

/// Drawn above everything, beside the anchor and inside the screen.
void tooltip(Frame& frame, Rect anchor, const RichText& text);

}  // namespace jternary::ui
