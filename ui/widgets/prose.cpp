#include "ui/widgets/prose.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "ui/widgets/paint.h"

namespace jternary::ui {
namespace {

/// Around the tinted box of a piece of code.
constexpr float kCodePadding = 3;
constexpr float kCodeTint = 0.07F;

/// A word ends with its space, and may mix code and prose: the comma after `int` stays with it.
/// Short code stays whole.
std::vector<RichText> wordsOf(const Fonts& fonts, const RichText& text) {
  constexpr std::size_t kShortCode = 16;
  std::vector<RichText> words(1);
  for (const Span& span : text) {
    const std::string shown = fonts.drawable(span.text);
    const bool staysWhole = span.isCode && shown.size() <= kShortCode;
    for (std::string_view rest = shown; !rest.empty();) {
      const std::size_t space = staysWhole ? std::string_view::npos : rest.find(' ');
      const std::size_t size = space == std::string_view::npos ? rest.size() : space + 1;
      words.back().push_back({std::string(rest.substr(0, size)), span.isCode});
      if (space != std::string_view::npos) words.emplace_back();
      rest.remove_prefix(size);
    }
  }
  return words;
}

std::string_view withoutEndSpace(std::string_view text) {
  return text.ends_with(' ') ? text.substr(0, text.size() - 1) : text;
}

}  // namespace

ProseStyle bodyProse(Color color) { return {Face::Body, Face::Code, 21, color}; }
ProseStyle smallProse(Color color) { return {Face::Small, Face::CodeSmall, 18, color}; }
ProseStyle strongProse(Color color) { return {Face::BodyStrong, Face::Code, 21, color}; }

Paragraph::Paragraph(const Fonts& fonts, const RichText& text, ProseStyle style, float room) : style_(style) {
  for (const RichText& word : wordsOf(fonts, text)) {
    if (!word.empty()) place(fonts, word, room);
  }
}

void Paragraph::place(const Fonts& fonts, const RichText& word, float room) {
  float wordWidth = 0;
  for (const Span& span : word) {
    wordWidth +=
        fonts.width(faceOf(span.isCode), withoutEndSpace(span.text)) + (span.isCode ? 2 * kCodePadding : 0);
  }
  if (lines_ == 0 || (pen_ > 0 && pen_ + wordWidth > room)) breakLine();
  for (const Span& span : word) {
    const Face face = faceOf(span.isCode);
    std::string_view rest = span.text;
    while (!rest.empty() && pen_ + fonts.width(face, withoutEndSpace(rest)) > room + 0.5F) {
      const std::size_t size = fonts.fittingSize(face, rest, room - pen_);
      addRun(fonts, rest.substr(0, size), span.isCode);
      rest.remove_prefix(size);
      breakLine();
    }
    addRun(fonts, rest, span.isCode);
  }
}

void Paragraph::addRun(const Fonts& fonts, std::string_view text, bool isCode) {
  if (text.empty()) return;
  if (runs_.empty() || runs_.back().isCode != isCode || runs_.back().line != lines_) {
    if (isCode || (pen_ > 0 && runs_.back().isCode)) pen_ += kCodePadding;
    runs_.push_back({"", isCode, pen_, 0, lines_});
  }
  const float end = pen_ + fonts.width(faceOf(isCode), withoutEndSpace(text));
  runs_.back().text += text;
  runs_.back().width = end - runs_.back().x;
  width_ = std::max(width_, end + (isCode ? kCodePadding : 0));
  pen_ += fonts.width(faceOf(isCode), text);
}

void Paragraph::breakLine() {
  ++lines_;
  pen_ = 0;
}

void Paragraph::draw(const Frame& frame, Point corner) const {
  const float baseline = corner.y + std::round(style_.lineHeight / 2 + Fonts::em(style_.face) * 0.33F);
  for (const Run& run : runs_) {
    const Point start{corner.x + run.x, baseline + static_cast<float>(run.line - 1) * style_.lineHeight};
    if (run.isCode) {
      const float em = Fonts::em(style_.codeFace);
      fillRect(frame, {start.x - kCodePadding, start.y - em, run.width + 2 * kCodePadding, em + 4},
               withAlpha(style_.color, kCodeTint), 4);
    }
    drawOnBaseline(frame, run.text, start, {faceOf(run.isCode), style_.color});
  }
}

void prose(const Frame& frame, Column& column, const RichText& text, ProseStyle style) {
  const Paragraph paragraph(frame.fonts, text, style, column.width);
  paragraph.draw(frame, {column.x, column.take(paragraph.height()).y});
}

void codeLines(const Frame& frame, Column& column, const std::vector<std::string_view>& lines) {
  constexpr float kHangingIndent = 24;
  for (const std::string_view line : lines) {
    const std::string shown = frame.fonts.drawable(line);
    std::string_view rest = shown;
    float indent = 0;
    do {
      std::size_t size = frame.fonts.fittingSize(Face::Code, rest, column.width - indent);
      const std::size_t space = rest.substr(0, size).rfind(' ');
      if (size < rest.size() && space != std::string_view::npos && space > size / 3) size = space + 1;
      drawOnBaseline(frame, rest.substr(0, size), {column.x + indent, column.take(20).y + 15},
                     {Face::Code, frame.colors.text});
      rest.remove_prefix(size);
      indent = kHangingIndent;
    } while (!rest.empty());
  }
}

void tooltip(Frame& frame, Rect anchor, const RichText& text) {
  if (text.empty() || plainText(text).empty()) return;
  constexpr Point kPadding{10, 7};
  constexpr float kGap = 6;
  const Paragraph paragraph(frame.fonts, text, smallProse(frame.colors.tooltip.ink), 280);
  Rect box{0, anchor.bottom() + kGap, std::ceil(paragraph.width()) + 2 * kPadding.x,
           paragraph.height() + 2 * kPadding.y};
  box.x = std::max(
      kGap, std::min(std::round(anchor.centerX() - box.width / 2), frame.screen.width - box.width - kGap));
  if (box.bottom() > frame.screen.height - kGap) box.y = anchor.y - kGap - box.height;

  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize({frame.screen.width, frame.screen.height});
  ImGui::Begin("tooltip", nullptr,
               ImGuiWindowFlags_Tooltip | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs |
                   ImGuiWindowFlags_NoBackground);
  // Dear ImGui hides a window for the pass in which it appears.
  frame.needsAnotherPass |= ImGui::IsWindowAppearing();
  ImGui::GetWindowDrawList()->_FringeScale = 1 / frame.screen.pixelRatio;
  fillRect(frame, box, frame.colors.tooltip.fill, 6);
  paragraph.draw(frame, {box.x + kPadding.x, box.y + kPadding.y});
  ImGui::End();
}

}  // namespace jternary::ui
