#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ui/panels/workspace.h"
#include "ui/widgets/frame.h"

struct ImGuiContext;

namespace jternary::ui {

/// Draws a playground with Dear ImGui, and changes it as the reader asks. It knows no browser and no
/// graphics API: a host feeds it input, calls `update`, and renders Dear ImGui's draw data.
class Canvas {
public:
  /// `uploadFonts` is called whenever the font atlas was rebuilt.
  Canvas(Playground& playground, FontFiles fontFiles, std::function<void()> uploadFonts);
  ~Canvas();
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  Canvas(Canvas&&) = delete;
  Canvas& operator=(Canvas&&) = delete;

  void setScreen(Screen screen);
  void setPalette(const Palette& palette);

  /// Nothing when the pointer leaves.
  static void movePointer(std::optional<Point> to);
  void setPointerDown(bool isDown);
  /// Scrolls the pane under a point. Returns whether it could move that way.
  bool scroll(Point at, Point by);
  void press(std::string controlId) { signals_.pressed = std::move(controlId); }
  /// The keyboard moved the focus to a control, or with an empty id away from them.
  void focus(std::string controlId);
  /// For a link just opened: the explanation is in front, and at its top.
  void showAnswer();
  /// Where there is room for one pane only, brings the table to the front.
  void showTable();

  /// Handles the input so far and builds the draw data. Returns what the reader asked to copy.
  std::string update();

  const std::vector<Control>& controls() const { return controls_; }
  /// The control that the last update saw clicked, or nothing.
  const std::string& clickedControl() const { return clicked_; }
  static bool isOverControl();

private:
  /// Returns whether another pass is needed.
  bool pass(std::string& copy);
  void buildFonts(float pixelRatio);
  void followChanges();
  void scrollToTop();

  Playground& playground_;
  FontFiles fontFiles_;
  std::function<void()> uploadFonts_;
  ImGuiContext* context_;
  Fonts fonts_;
  Palette palette_;
  std::optional<Screen> screen_;
  Workspace workspace_;
  Opened opened_;
  Signals signals_;
  std::vector<Control> controls_;
  std::vector<PaneState> panes_;
  std::vector<PaneState> scrolls_;
  std::string clicked_;
  /// What the last update showed.
  int revision_ = 0;
  int step_ = 0;
  link::View view_ = link::View::Grid;
  std::optional<CellPosition> selection_;
};

}  // namespace jternary::ui
