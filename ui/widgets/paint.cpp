#include "ui/widgets/paint.h"

#include <imgui.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

namespace jternary::ui {
namespace {

ImDrawList& drawList() { return *ImGui::GetWindowDrawList(); }

float snap(const Frame& frame, float at) {
  return std::round(at * frame.screen.pixelRatio) / frame.screen.pixelRatio;
}

}  // namespace

void fillRect(const Frame& frame, Rect rect, Color color, float radius) {
  drawList().AddRectFilled({snap(frame, rect.x), snap(frame, rect.y)},
                           {snap(frame, rect.right()), snap(frame, rect.bottom())}, color, radius);
}

void strokeRect(const Frame& frame, Rect rect, Color color, float radius, float thickness) {
  const float width = snap(frame, thickness);
  drawList().PathRect({snap(frame, rect.x) + width / 2, snap(frame, rect.y) + width / 2},
                      {snap(frame, rect.right()) - width / 2, snap(frame, rect.bottom()) - width / 2},
                      radius);
  drawList().PathStroke(color, ImDrawFlags_Closed, width);
}

void drawLine(Point from, Point to, Color color, float thickness) {
  const std::array<ImVec2, 2> points{{{from.x, from.y}, {to.x, to.y}}};
  drawList().AddPolyline(points.data(), 2, color, ImDrawFlags_None, thickness);
}

void drawArrow(Point from, float length, Color color) {
  const float y = std::floor(from.y) + 0.5F;
  const float tip = from.x + length;
  drawLine({from.x, y}, {tip - 4, y}, color);
  drawList().AddTriangleFilled({tip - 6, y - 3.5F}, {tip, y}, {tip - 6, y + 3.5F}, color);
}

void drawMark(const Frame& frame, Mark mark, Point center, Color color, float size) {
  const float x = snap(frame, center.x);
  const float y = snap(frame, center.y);
  const float half = size / 2;
  switch (mark) {
    case Mark::Throws:
      drawList().AddTriangleFilled({x, y - half}, {x + half + 0.5F, y + half}, {x - half - 0.5F, y + half},
                                   color);
      break;
    case Mark::Value: drawList().AddCircleFilled({x, y}, half * 0.92F, color, 12); break;
    case Mark::Class:
      strokeRect(frame, {x - half, y - half, size, size}, color, 0, size < 8 ? 1 : 1.5F);
      break;
    case Mark::Rejected: {
      const float reach = half * 0.85F;
      drawLine({x - reach, y - reach}, {x + reach, y + reach}, color, 1.4F);
      drawLine({x - reach, y + reach}, {x + reach, y - reach}, color, 1.4F);
      break;
    }
  }
}

void drawChevron(Point center, bool pointsDown, Color color) {
  const auto at = [&](float along, float across) {
    return pointsDown ? ImVec2{center.x + across, center.y + along}
                      : ImVec2{center.x + along, center.y + across};
  };
  const std::array points{at(-2, -4), at(2, 0), at(-2, 4)};
  drawList().AddPolyline(points.data(), 3, color, ImDrawFlags_None, 1.5F);
}

void drawTick(Point center, Color color) {
  const std::array<ImVec2, 3> points{
      {{center.x - 4.5F, center.y}, {center.x - 1.5F, center.y + 3.5F}, {center.x + 4.5F, center.y - 3.5F}}};
  drawList().AddPolyline(points.data(), 3, color, ImDrawFlags_None, 1.8F);
}

void drawOnBaseline(const Frame& frame, std::string_view text, Point start, TextStyle style) {
  const ImFont* font = frame.fonts.font(style.face);
  const float ratio = frame.fonts.pixelRatio();
  const ImVec2 corner{snap(frame, start.x), snap(frame, start.y) - std::round(font->Ascent) / ratio};
  const ImVec2 whole{std::floor(corner.x), std::floor(corner.y)};
  ImDrawList& list = drawList();
  const int firstVertex = list.VtxBuffer.Size;
  list.AddText(font, font->FontSize / ratio, whole, style.color, text.data(), text.data() + text.size());
  // Dear ImGui starts text on whole CSS pixels, which at a ratio such as 1.5 lie between device pixels.
  if (corner.x == whole.x && corner.y == whole.y) return;
  for (int i = firstVertex; i < list.VtxBuffer.Size; ++i) {
    list.VtxBuffer[i].pos.x += corner.x - whole.x;
    list.VtxBuffer[i].pos.y += corner.y - whole.y;
  }
}

float drawLabel(const Frame& frame, std::string_view text, Rect rect, TextStyle style, Align align) {
  constexpr float kHalfCapHeightInEms = 0.36F;
  const auto [shown, width] = frame.fonts.fitted(style.face, text, rect.width);
  const float x = rect.x + (rect.width - width) * static_cast<float>(align) / 2;
  drawOnBaseline(frame, shown, {x, rect.centerY() + Fonts::em(style.face) * kHalfCapHeightInEms}, style);
  return width;
}

void clipped(Rect rect, const std::function<void()>& draw) {
  ImGui::PushClipRect({rect.x, rect.y}, {rect.right(), rect.bottom()}, true);
  draw();
  ImGui::PopClipRect();
}

Rect card(const Frame& frame, Column& column, CardStyle style, const std::function<void(Column&)>& content) {
  constexpr float kRadius = 8;
  ImDrawListSplitter layers;
  layers.Split(&drawList(), 2);
  layers.SetCurrentChannel(&drawList(), 1);
  Column inside = column.indented(style.padding.x, style.padding.x);
  inside.skip(style.padding.y);
  content(inside);
  const Rect bounds = column.take(inside.y + style.padding.y - column.y);
  layers.SetCurrentChannel(&drawList(), 0);
  fillRect(frame, bounds, style.fill, kRadius);
  strokeRect(frame, bounds, style.border, kRadius);
  layers.Merge(&drawList());
  return bounds;
}

}  // namespace jternary::ui
