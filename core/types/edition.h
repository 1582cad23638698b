#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace jternary {

/// The three editions of the rules: before boxing, before target typing, and today's.
enum class Edition : std::uint8_t { Java4, Java7, Java8 };

inline constexpr std::array kEditions{Edition::Java4, Edition::Java7, Edition::Java8};
inline constexpr int kDefaultRelease = 8;

constexpr Edition editionOf(int release) {
  if (release <= 4) return Edition::Java4;
  return release <= 7 ? Edition::Java7 : Edition::Java8;
}

constexpr int releaseOf(Edition edition) {
  if (edition == Edition::Java4) return 4;
  return edition == Edition::Java7 ? 7 : 8;
}

constexpr std::string_view editionName(Edition edition) {
  if (edition == Edition::Java4) return "Java 1.4";
  return edition == Edition::Java7 ? "Java 5 to 7" : "Java 8 and later";
}

/// Whether the edition's class library has what this release of the JDK added.
constexpr bool hasLibraryOf(Edition edition, int release) {
  return edition == Edition::Java8 || release <= 7;
}

constexpr bool hasBoxing(Edition edition) { return edition != Edition::Java4; }
constexpr bool hasPolyExpressions(Edition edition) { return edition == Edition::Java8; }

}  // namespace jternary
