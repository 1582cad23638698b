#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

struct ImFont;

namespace jternary::ui {

enum class Face : std::uint8_t {
  Tiny,
  Small,
  SmallStrong,
  Body,
  BodyStrong,
  Title,
  CodeSmall,
  Code,
  Headline
};

/// The bytes of three font files.
struct FontFiles {
  std::string sans;
  std::string sansStrong;
  std::string mono;
};

struct FittedText {
  std::string text;
  float width = 0;
};

/// The faces of the page, rasterised for one pixel ratio. All measures are in CSS pixels.
class Fonts {
public:
  /// Replaces Dear ImGui's atlas. The files must outlive it.
  void build(FontFiles& files, float pixelRatio);
  /// Rasterising is much of the start, so titles and the letters beyond ASCII wait until they are asked for.
  /// Until the next `build`, something else stands in for them.
  bool needsBuilding() const { return wanted_ != built_; }
  /// Grows with each `build`.
  int revision() const { return revision_; }

  ImFont* font(Face face) const;
  float pixelRatio() const { return pixelRatio_; }
  static float em(Face face);
  float width(Face face, std::string_view text) const;

  /// The text with Java's `\uXXXX` escape in place of each character that the fonts lack.
  std::string drawable(std::string_view text) const;
  /// As much of the text as fits, with an ellipsis if that is not all.
  FittedText fitted(Face face, std::string_view text, float room) const;
  /// The size in bytes of the longest start of a drawable text that fits; one character at least.
  std::size_t fittingSize(Face face, std::string_view text, float room) const;

private:
  struct Extras {
    bool title = false;
    bool latin1 = false;
    bool operator==(const Extras&) const = default;
  };

  std::array<ImFont*, 9> fonts_{};
  Extras built_;
  mutable Extras wanted_;
  int revision_ = 0;
  float pixelRatio_ = 1;
};

}  // namespace jternary::ui
