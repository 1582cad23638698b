#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/explain/words/glossary.h"
#include "ui/playground/choices.h"
#include "ui/widgets/frame.h"

namespace jternary::ui {

struct Interaction {
  bool isPressed = false;
  bool isHovered = false;
};

/// Makes an area operable by mouse, touch, keyboard and screen reader. It draws nothing.
Interaction interact(Frame& frame, Control control);

enum class Emphasis : std::uint8_t { Quiet, Outlined, Primary };

struct Button {
  std::string id;
  std::string text;
  Emphasis emphasis = Emphasis::Outlined;
  /// For screen readers, where the text alone says too little.
  std::string label = {};
  bool isEnabled = true;
  /// With one, it is a link that the browser follows.
  std::string url = {};
};

float buttonWidth(const Frame& frame, std::string_view text);
bool button(Frame& frame, const Button& button, Rect bounds);

/// A small button that is on or off.
void toggle(Frame& frame, const Choice& choice, std::string label, Rect bounds);

/// A line that opens and closes what follows it. Returns whether that is open.
bool fold(Frame& frame, const std::string& id, const std::string& text, Rect bounds);
float foldWidth(const Frame& frame, std::string_view text);

/// Where a few words can be pressed: a finger needs more room than they have.
Rect reachOf(const Frame& frame, Rect words);

float segmentsWidth(const Frame& frame, const std::vector<Choice>& choices);
/// Choices side by side, of which one is current.
void segments(Frame& frame, const std::vector<Choice>& choices, Rect bounds);

/// Leaves room for the browser's input.
void fieldAt(Frame& frame, FieldId id, Rect bounds);
/// Says why the text of any of these fields was not accepted.
void fieldProblems(Frame& frame, Column& column, const std::vector<FieldId>& ids);

float linkWidth(const Frame& frame, std::string_view text);
/// `term`, if any, says what kind of source it leads to.
void externalLink(Frame& frame, const std::string& id, const std::string& text, std::string url, Rect bounds,
                  const Term* term);

}  // namespace jternary::ui
