#include "ui/panels/gallery_panel.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/link/permalink.h"
#include "ui/playground/gallery.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/prose.h"

namespace jternary::ui {
namespace {

constexpr float kCardGap = 14;
constexpr float kCardPadding = 16;
constexpr float kResultHeight = 24;

struct CardText {
  Paragraph title;
  Paragraph summary;

  float height() const {
    return title.height() + 4 + summary.height() + 14 + kResultHeight + 2 * kCardPadding;
  }
};

void resultLine(const Frame& frame, const GalleryCard& entry, Rect line) {
  const Tint tint = entry.tone == Tone::None ? frame.colors.danger : frame.colors[entry.tone];
  const float pillWidth =
      std::min(std::ceil(frame.fonts.width(Face::CodeSmall, entry.result)) + 16, line.width / 2);
  const Rect pill{line.right() - pillWidth, line.y, pillWidth, line.height};
  drawLabel(frame, entry.subject, {line.x, line.y, line.width - pillWidth - 8, line.height},
            {Face::CodeSmall, frame.colors.text});
  fillRect(frame, pill, tint.fill, 6);
  drawLabel(frame, entry.result, pill.inset(7), {Face::CodeSmall, tint.ink}, Align::Center);
}

void exampleCard(Frame& frame, const GalleryCard& entry, const CardText& text, Rect bounds) {
  const Example& example = entry.example;
  const bool isHovered = interact(frame, {ControlRole::Link, "example-" + example.id, example.title, bounds,
                                          false, true, "#" + example.link})
                             .isHovered;
  if (bounds.bottom() < 0 || bounds.y > frame.screen.height) return;
  fillRect(frame, bounds, frame.colors.surface, 10);
  strokeRect(frame, bounds, isHovered ? frame.colors.accent.fill : frame.colors.border, 10);
  const Rect inside = bounds.inset(kCardPadding);
  text.title.draw(frame, {inside.x, inside.y});
  text.summary.draw(frame, {inside.x, inside.y + text.title.height() + 4});
  resultLine(frame, entry, {inside.x, inside.bottom() - kResultHeight, inside.width, kResultHeight});
}

/// The cards of a line are equally high.
void cardLine(Frame& frame, Column& column, std::span<const GalleryCard> entries, float cardWidth) {
  const float room = cardWidth - 2 * kCardPadding;
  std::vector<CardText> texts;
  float height = 0;
  for (const GalleryCard& entry : entries) {
    texts.push_back({{frame.fonts, plain(entry.example.title), strongProse(frame.colors.text), room},
                     {frame.fonts, phrase(entry.example.summary), bodyProse(frame.colors.muted), room}});
    height = std::max(height, texts.back().height());
  }
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const float x = column.x + (cardWidth + kCardGap) * static_cast<float>(i);
    exampleCard(frame, entries[i], texts[i], {x, column.y, cardWidth, height});
  }
  column.skip(height + kCardGap);
}

void tourCard(Frame& frame, Column& column) {
  card(frame, column, {frame.colors.accentSoft.fill, 0, {kCardPadding, 14}}, [&](Column& inside) {
    Button start{"start-tour", "Start the tour →", Emphasis::Primary};
    start.url = "#" + link::writeFragment(withTour(frame.state()));
    prose(frame, inside, plain(kTourInvitation), bodyProse(frame.colors.text));
    inside.skip(10);
    const Rect line = inside.take(frame.controlHeight());
    button(frame, start, {line.x, line.y, buttonWidth(frame, start.text) + 8, line.height});
  });
}

}  // namespace

void galleryPanel(Frame& frame, Rect bounds) {
  pane(frame, "gallery", bounds, [&](Point origin) {
    const bool isNarrow = bounds.width < 600;
    const float width = std::min(bounds.width - (isNarrow ? 32 : 64), 1320.0F);
    const float perLine = std::max(1.0F, std::floor((width + kCardGap) / (300 + kCardGap)));
    const float cardWidth = std::floor((width + kCardGap) / perLine - kCardGap);
    Column column{origin.x + std::floor((bounds.width - width) / 2), origin.y + (isNarrow ? 18.0F : 32.0F),
                  width};
    drawLabel(frame, "Examples", column.take(34), {Face::Title, frame.colors.text});
    column.skip(8);
    tourCard(frame, column);

    const std::vector<GalleryCard>& entries = gallery();
    for (std::size_t first = 0; first < entries.size();) {
      const std::string& group = entries[first].example.group;
      if (first == 0 || entries[first - 1].example.group != group) {
        column.skip(first == 0 ? 20 : 10);
        drawLabel(frame, group, column.take(28), {Face::BodyStrong, frame.colors.text});
        column.skip(6);
      }
      std::size_t count = 1;
      while (count < static_cast<std::size_t>(perLine) && first + count < entries.size() &&
             entries[first + count].example.group == group) {
        ++count;
      }
      cardLine(frame, column, {&entries[first], count}, cardWidth);
      first += count;
    }
    return Point{0, column.y + 24 - origin.y};
  });
}

}  // namespace jternary::ui
