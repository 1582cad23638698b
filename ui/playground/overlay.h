#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "ui/playground/fields.h"

namespace jternary::ui {

/// In CSS pixels, from the canvas's top left corner.
struct Rect {
  float x = 0;
  float y = 0;
  float width = 0;
  float height = 0;

  float right() const { return x + width; }
  float bottom() const { return y + height; }
  float centerX() const { return x + width / 2; }
  float centerY() const { return y + height / 2; }
  Rect inset(float by) const { return {x + by, y + by, width - 2 * by, height - 2 * by}; }
  bool contains(float atX, float atY) const {
    return atX >= x && atX < right() && atY >= y && atY < bottom();
  }
  bool operator==(const Rect&) const = default;
};

enum class ControlRole : std::uint8_t { Button, Toggle, Disclosure, Term, Link, Field, Grid, Region };

/// Something on the canvas that can be operated. The shell lays a real element over each, which gives it
/// focus, a name for screen readers and, for links and fields, all that the browser does with those.
struct Control {
  ControlRole role = ControlRole::Button;
  /// Unique in a frame and stable between frames. Never made from a user's text.
  std::string id;
  std::string label;
  Rect bounds;
  bool isOn = false;
  bool isEnabled = true;
  std::string url = {};
  std::optional<Field> field = std::nullopt;
  /// The part of the canvas that it can be seen in.
  Rect clip = {};
  /// What a term means.
  std::string description = {};

  bool operator==(const Control&) const = default;
};

}  // namespace jternary::ui
