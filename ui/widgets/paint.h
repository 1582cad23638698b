#pragma once

#include <functional>
#include <string_view>

#include "ui/widgets/frame.h"

/// Drawing into the current Dear ImGui window, on whole device pixels. Text goes straight to the draw list,
/// so `%` and `##` in it mean nothing.
namespace jternary::ui {

enum class Align : std::uint8_t { Left, Center, Right };

struct TextStyle {
  Face face = Face::Body;
  Color color = 0;
};

void fillRect(const Frame& frame, Rect rect, Color color, float radius = 0);
void strokeRect(const Frame& frame, Rect rect, Color color, float radius = 0, float thickness = 1);
void drawLine(Point from, Point to, Color color, float thickness = 1);
void drawArrow(Point from, float length, Color color);
void drawMark(const Frame& frame, Mark mark, Point center, Color color, float size = 8);
void drawChevron(Point center, bool pointsDown, Color color);
void drawTick(Point center, Color color);

/// Expects text that `Fonts::drawable` has passed.
void drawOnBaseline(const Frame& frame, std::string_view text, Point start, TextStyle style);

/// One line, centred vertically and elided if it does not fit. Returns its width.
float drawLabel(const Frame& frame, std::string_view text, Rect rect, TextStyle style,
                Align align = Align::Left);

/// Runs `draw` with everything outside the rectangle cut off.
void clipped(Rect rect, const std::function<void()>& draw);

struct CardStyle {
  Color fill = 0;
  Color border = 0;
  Point padding = {14, 12};
};

/// A rounded box as high as what `content` puts in it.
Rect card(const Frame& frame, Column& column, CardStyle style, const std::function<void(Column&)>& content);

}  // namespace jternary::ui
