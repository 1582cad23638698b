#include "ui/widgets/prose.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"

namespace jternary::ui {
namespace {

/// Around the tinted box of a piece of code.
constexpr float kCodePadding = 3;
constexpr float kCodeTint = 0.07F;

/// A word ends with its space, and may mix code and prose: the comma after `int` stays with it.
/// Short code and terms stay whole.
std::vector<GlossedText> wordsOf(const Fonts& fonts, const RichText& text) {
  constexpr std::size_t kShortCode = 16;
  std::vector<GlossedText> words(1);
  for (const GlossedSpan& span : gloss(text)) {
    const std::string shown = fonts.drawable(span.text);
    const bool staysWhole = span.term != nullptr || (span.isCode && shown.size() <= kShortCode);
    for (std::string_view rest = shown; !rest.empty();) {
      const std::size_t space = staysWhole ? std::string_view::npos : rest.find(' ');
      const std::size_t size = space == std::string_view::npos ? rest.size() : space + 1;
      words.back().push_back({std::string(rest.substr(0, size)), span.isCode, span.term});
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

ProseStyle bodyProse(Color color) { return {Face::Body, Face::Code, 20, color}; }
ProseStyle smallProse(Color color) { return {Face::Small, Face::CodeSmall, 18, color}; }
ProseStyle strongProse(Color color) { return {Face::BodyStrong, Face::Code, 20, color}; }

Paragraph::Paragraph(const Fonts& fonts, const RichText& text, ProseStyle style, float room) : style_(style) {
  for (const GlossedText& word : wordsOf(fonts, text)) {
    if (!word.empty()) place(fonts, word, room);
  }
}

void Paragraph::place(const Fonts& fonts, const GlossedText& word, float room) {
  float wordWidth = 0;
  for (const GlossedSpan& span : word) {
    wordWidth +=
        fonts.width(faceOf(span.isCode), withoutEndSpace(span.text)) + (span.isCode ? 2 * kCodePadding : 0);
  }
  if (lines_ == 0 || (pen_ > 0 && pen_ + wordWidth > room)) breakLine();
  for (const GlossedSpan& span : word) {
    const Face face = faceOf(span.isCode);
    std::string_view rest = span.text;
    while (!rest.empty() && pen_ + fonts.width(face, withoutEndSpace(rest)) > room + 0.5F) {
      const std::size_t size = fonts.fittingSize(face, rest, room - pen_);
      addRun(fonts, rest.substr(0, size), span);
      rest.remove_prefix(size);
      breakLine();
    }
    addRun(fonts, rest, span);
  }
}

void Paragraph::addRun(const Fonts& fonts, std::string_view text, const GlossedSpan& span) {
  if (text.empty()) return;
  const bool isCode = span.isCode;
  if (runs_.empty() || runs_.back().isCode != isCode || runs_.back().term != span.term ||
      runs_.back().line != lines_) {
    if (isCode || (pen_ > 0 && runs_.back().isCode)) pen_ += kCodePadding;
    runs_.push_back({"", isCode, span.term, pen_, 0, lines_});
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

void Paragraph::offerTerms(Frame& frame, Point corner) const {
  for (const Run& run : runs_) {
    if (run.term == nullptr) continue;
    const float top = corner.y + static_cast<float>(run.line - 1) * style_.lineHeight;
    offerTerm(frame, *run.term, run.text, {corner.x + run.x, top, run.width, style_.lineHeight}, style_.face);
  }
}

void offerTerm(Frame& frame, const Term& term, std::string_view words, Rect bounds, Face face) {
  const std::string id = concat({"term-", term.id});
  if (anyOf(frame.controls, [&](const Control& control) { return control.id == id; })) return;
  const RichText meaning = phrase(term.meaning);
  Control control{ControlRole::Term, id, std::string(words), reachOf(frame, bounds)};
  control.description = plainText(meaning);
  const Interaction interaction = interact(frame, std::move(control));
  if (interaction.isPressed) frame.opened.term = id;

  const bool isOpen = interaction.isHovered || frame.opened.term == id;
  const float y = std::round(bounds.centerY() + Fonts::em(face) * 0.33F) + 3;
  for (int dot = 0; static_cast<float>(3 * dot + 1) < bounds.width; ++dot) {
    fillRect(frame, {std::round(bounds.x) + static_cast<float>(3 * dot), y, isOpen ? 3.0F : 1.5F, 1},
             frame.colors.accentSoft.ink);
  }
  if (isOpen && ImGui::IsRectVisible({bounds.x, bounds.y}, {bounds.right(), bounds.bottom()}))
    tooltip(frame, bounds, meaning);
}

void prose(Frame& frame, Column& column, const RichText& text, ProseStyle style) {
  const Paragraph paragraph(frame.fonts, text, style, column.width);
  const Point corner{column.x, column.take(paragraph.height()).y};
  paragraph.draw(frame, corner);
  paragraph.offerTerms(frame, corner);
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
  const Paragraph paragraph(frame.fonts, text, smallProse(frame.colors.tooltip.ink), 300);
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
