#include "ui/widgets/pane.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

namespace jternary::ui {
namespace {

/// How far to scroll so that [start, end) lies in [low, high). Its start wins if it is too long.
float overshoot(float start, float end, float low, float high) {
  if (start < low) return start - low;
  return std::min(std::max(end - high, 0.0F), start - low);
}

}  // namespace

void pane(Frame& frame, const char* id, Rect bounds, const std::function<Point(Point origin)>& content,
          Scrollbars scrollbars) {
  if (bounds.width < 1 || bounds.height < 1) return;
  for (const PaneState& wanted : frame.scrolls) {
    if (wanted.id == id) ImGui::SetNextWindowScroll({wanted.scroll.x, wanted.scroll.y});
  }
  ImGui::SetCursorScreenPos({bounds.x, bounds.y});
  const ImGuiWindowFlags bars =
      scrollbars == Scrollbars::Shown ? ImGuiWindowFlags_HorizontalScrollbar : ImGuiWindowFlags_NoScrollbar;
  if (ImGui::BeginChild(id, {bounds.width, bounds.height}, ImGuiChildFlags_None,
                        bars | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollWithMouse)) {
    ImGui::GetWindowDrawList()->_FringeScale = 1 / frame.screen.pixelRatio;
    ImGuiWindow& window = *ImGui::GetCurrentWindow();
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const Point size = content({origin.x, origin.y});
    const ImVec2 whole{std::floor(size.x), std::floor(size.y)};
    // The content's size is given outright: Dear ImGui would add up the controls, and uses it one pass late.
    window.DC.CursorPos = origin;
    window.DC.CursorMaxPos = {origin.x + whole.x, origin.y + whole.y};
    frame.needsAnotherPass |= whole.x != window.ContentSize.x || whole.y != window.ContentSize.y;
    frame.panes.push_back(
        {id, bounds, {window.Scroll.x, window.Scroll.y}, {window.ScrollMax.x, window.ScrollMax.y}});
  }
  ImGui::EndChild();
}

Rect paneView() {
  const ImRect view = ImGui::GetCurrentWindow()->InnerRect;
  return {view.Min.x, view.Min.y, view.GetWidth(), view.GetHeight()};
}

void scrollIntoView(Frame& frame, Rect target, Point covered) {
  const ImRect view = ImGui::GetCurrentWindow()->InnerRect;
  const float dx = overshoot(target.x, target.right(), view.Min.x + covered.x, view.Max.x);
  const float dy = overshoot(target.y, target.bottom(), view.Min.y + covered.y, view.Max.y);
  const Point to{std::clamp(std::round(ImGui::GetScrollX() + dx), 0.0F, ImGui::GetScrollMaxX()),
                 std::clamp(std::round(ImGui::GetScrollY() + dy), 0.0F, ImGui::GetScrollMaxY())};
  if (to.x == ImGui::GetScrollX() && to.y == ImGui::GetScrollY()) return;
  ImGui::SetScrollX(to.x);
  ImGui::SetScrollY(to.y);
  frame.needsAnotherPass = true;
}

}  // namespace jternary::ui
