#include "ui/widgets/fonts.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "core/base/text.h"

namespace jternary::ui {
namespace {

struct FaceSpec {
  std::string FontFiles::*file;
  float em;
};

constexpr std::array<FaceSpec, 9> kFaces{{{&FontFiles::sans, 11},
                                          {&FontFiles::sans, 12.4F},
                                          {&FontFiles::sansStrong, 12.4F},
                                          {&FontFiles::sans, 14},
                                          {&FontFiles::sansStrong, 14},
                                          {&FontFiles::sansStrong, 21},
                                          {&FontFiles::mono, 12},
                                          {&FontFiles::mono, 13},
                                          {&FontFiles::mono, 17}}};

/// Dear ImGui sizes a font by its ascent plus its descent, which is more than an em.
constexpr float kSansHeightInEms = 1.21F;
constexpr float kMonoHeightInEms = 1.32F;

/// ASCII and the symbols of the page's own texts, as web/tools/fonts.ts cuts them.
constexpr std::array<ImWchar, 11> kBasicRanges{0x20,   0x7E,   0x2013, 0x2013, 0x2019, 0x201D,
                                               0x2026, 0x2026, 0x2190, 0x2193, 0};
constexpr std::array<ImWchar, 5> kAllRanges{0x20, 0xFF, 0x2013, 0x2260, 0};

bool isPrintableAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; });
}

}  // namespace

void Fonts::build(FontFiles& files, float pixelRatio) {
  pixelRatio_ = pixelRatio;
  built_ = wanted_;
  ++revision_;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags |=
      ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight | ImFontAtlasFlags_NoBakedLines;
  for (std::size_t i = 0; i < kFaces.size(); ++i) {
    if (i == static_cast<std::size_t>(Face::Title) && !built_.title) {
      fonts_[i] = fonts_[static_cast<std::size_t>(Face::BodyStrong)];
      continue;
    }
    std::string& file = files.*kFaces[i].file;
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = pixelRatio < 2 ? 2 : 1;
    config.OversampleV = 1;
    // Unhinted stems are under a pixel wide on ordinary screens, and would look pale.
    config.RasterizerMultiply = pixelRatio < 2 ? 1.25F : 1.05F;
    const float height =
        kFaces[i].em * (kFaces[i].file == &FontFiles::mono ? kMonoHeightInEms : kSansHeightInEms);
    fonts_[i] = atlas.AddFontFromMemoryTTF(file.data(), static_cast<int>(file.size()),
                                           std::round(height * pixelRatio), &config,
                                           built_.latin1 ? kAllRanges.data() : kBasicRanges.data());
  }
  atlas.Build();
}

ImFont* Fonts::font(Face face) const {
  wanted_.title = wanted_.title || face == Face::Title;
  return fonts_[static_cast<std::size_t>(face)];
}

float Fonts::em(Face face) { return kFaces[static_cast<std::size_t>(face)].em; }

float Fonts::width(Face face, std::string_view text) const {
  const ImFont& shown = *font(face);
  float sum = 0;
  for (const char c : text) {
    if (c < ' ' || c > '~') {
      const std::string all = drawable(text);
      return shown.CalcTextSizeA(shown.FontSize / pixelRatio_, FLT_MAX, 0, all.c_str()).x;
    }
    sum += shown.IndexAdvanceX.Data[static_cast<unsigned char>(c)];
  }
  return sum / pixelRatio_;
}

std::string Fonts::drawable(std::string_view text) const {
  if (isPrintableAscii(text)) return std::string(text);
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::u16string shown;
  for (const char16_t unit : toUtf16(text)) {
    if (font(Face::Body)->FindGlyphNoFallback(unit) != nullptr &&
        font(Face::Code)->FindGlyphNoFallback(unit) != nullptr && unit >= ' ') {
      shown += unit;
      continue;
    }
    wanted_.latin1 = true;
    shown += u"\\u";
    for (const unsigned shift : {12U, 8U, 4U, 0U})
      shown += static_cast<char16_t>(kHex[(unit >> shift) & 0xFU]);
  }
  return toUtf8(shown);
}

FittedText Fonts::fitted(Face face, std::string_view text, float room) const {
  FittedText whole{drawable(text), width(face, text)};
  if (whole.width <= room + 0.5F) return whole;
  whole.text.resize(fittingSize(face, whole.text, room - width(face, "…")));
  const std::string start = concat({trim(whole.text), "…"});
  return {start, width(face, start)};
}

std::size_t Fonts::fittingSize(Face face, std::string_view text, float room) const {
  const char* end = text.data() + text.size();
  const char* rest = text.data();
  font(face)->CalcTextSizeA(font(face)->FontSize / pixelRatio_, room, 0, text.data(), end, &rest);
  const auto size = static_cast<std::size_t>(rest - text.data());
  return size > 0 || text.empty() ? size
                                  : static_cast<std::size_t>(ImTextCountUtf8BytesFromChar(text.data(), end));
}

}  // namespace jternary::ui
