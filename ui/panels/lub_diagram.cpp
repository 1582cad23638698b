#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "ui/panels/sections.h"
#include "ui/widgets/paint.h"

namespace jternary::ui {
namespace {

constexpr float kNodeHeight = 24;
constexpr float kRowPitch = 52;
constexpr float kNodeGap = 6;
constexpr float kNodePadding = 6;

/// The widest a node may be so that its row fits: short labels stay whole, and long ones share the rest.
float widthLimit(std::vector<float> widths, float room) {
  std::sort(widths.begin(), widths.end());
  for (std::size_t i = 0; i < widths.size(); ++i) {
    const float share = room / static_cast<float>(widths.size() - i);
    if (widths[i] > share) return share;
    room -= widths[i];
  }
  return widths.back();
}

/// Each operand is listed before the nodes between it and the meeting points.
bool isAboveThirdOperand(const Diagram& diagram, std::size_t node) {
  const auto isOperand = [](const Diagram::Node& other) { return other.role == Diagram::Role::Operand; };
  return std::count_if(diagram.nodes.begin(), diagram.nodes.begin() + static_cast<std::ptrdiff_t>(node),
                       isOperand) > 1;
}

std::vector<Rect> layOutNodes(const Frame& frame, const Diagram& diagram, const Column& column,
                              std::size_t rows) {
  std::vector<Rect> boxes(diagram.nodes.size());
  for (std::size_t row = 0; row < rows; ++row) {
    std::vector<std::size_t> members;
    std::vector<float> widths;
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
      if (diagram.nodes[i].row != row) continue;
      members.push_back(i);
      widths.push_back(std::ceil(frame.fonts.width(Face::Tiny, diagram.nodes[i].label)) + 2 * kNodePadding +
                       2);
    }
    if (members.empty()) continue;
    const auto count = static_cast<float>(members.size());
    const float limit = widthLimit(widths, column.width - kNodeGap * (count - 1));
    float spare = column.width - kNodeGap * (count - 1);
    for (float& width : widths) {
      width = std::min(width, limit);
      spare -= width;
    }
    for (std::size_t i = 0; i < members.size(); ++i) {
      boxes[members[i]] = {0, column.y + kRowPitch * static_cast<float>(row), widths[i], kNodeHeight};
    }
    const bool isBetween = diagram.nodes[members.front()].role == Diagram::Role::Between;
    float x = column.x;
    for (const std::size_t node : members) {
      // Nodes between keep to the margins, so that the lines which pass them have the middle free.
      if (!isBetween) x += spare / (count + 1);
      if (isBetween && isAboveThirdOperand(diagram, node)) x += std::exchange(spare, 0);
      boxes[node].x = x;
      x += boxes[node].width + kNodeGap;
    }
  }
  return boxes;
}

void drawNode(const Frame& frame, const Diagram::Node& node, Rect box) {
  const Palette& colors = frame.colors;
  Tint tint{colors.surface, node.role == Diagram::Role::Operand ? colors.text : colors.muted};
  if (node.role == Diagram::Role::Meeting) tint = colors.accent;
  fillRect(frame, box, tint.fill, 6);
  if (node.role != Diagram::Role::Meeting) {
    strokeRect(frame, box, node.role == Diagram::Role::Operand ? colors.text : colors.border, 6);
  }
  drawLabel(frame, node.label, box.inset(kNodePadding), {Face::Tiny, tint.ink}, Align::Center);
}

}  // namespace

void lubDiagram(const Frame& frame, Column& column, const Diagram& diagram) {
  std::size_t rows = 0;
  for (const Diagram::Node& node : diagram.nodes) rows = std::max(rows, node.row + 1);
  if (rows == 0) return;
  column.skip(10);
  card(frame, column, {frame.colors.page, frame.colors.border, {8, 14}}, [&](Column& inside) {
    const std::vector<Rect> boxes = layOutNodes(frame, diagram, inside, rows);
    for (const Diagram::Edge& edge : diagram.edges) {
      const Rect& below = boxes[edge.subtype];
      const Rect& above = boxes[edge.supertype];
      const bool meets = diagram.nodes[edge.supertype].role == Diagram::Role::Meeting;
      drawLine({below.centerX(), below.y}, {above.centerX(), above.bottom()},
               withAlpha(meets ? frame.colors.accent.fill : frame.colors.outline, 0.7F));
    }
    for (std::size_t i = 0; i < boxes.size(); ++i) drawNode(frame, diagram.nodes[i], boxes[i]);
    inside.skip(kRowPitch * static_cast<float>(rows - 1) + kNodeHeight);
  });
}

}  // namespace jternary::ui
