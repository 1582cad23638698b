#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>

namespace jternary {

/// The releases whose libraries assets/class-table tells apart.
inline constexpr int kOldestLibrary = 7;
inline constexpr int kNewestLibrary = 25;
/// It stands for "8 and later", and so for the newest library.
inline constexpr int kDefaultRelease = 8;

/// One of the three sets of rules, and the release of the class library that goes with it.
struct Edition {
  enum class Rules : std::uint8_t { BeforeBoxing, BeforeTargetTyping, Current };

  Rules rules = Rules::Current;
  int library = kNewestLibrary;

  static const Edition Java4, Java7, Java8;  // NOLINT(readability-identifier-naming): used as enumerators

  /// Whether the rules are the same. The libraries may differ.
  constexpr bool operator==(const Edition& other) const { return rules == other.rules; }
};

inline constexpr Edition Edition::Java4{Rules::BeforeBoxing, kOldestLibrary};
inline constexpr Edition Edition::Java7{Rules::BeforeTargetTyping, kOldestLibrary};
inline constexpr Edition Edition::Java8{Rules::Current, kNewestLibrary};

inline constexpr std::array kEditions{Edition::Java4, Edition::Java7, Edition::Java8};

constexpr Edition editionOf(int release) {
  if (release <= 4) return Edition::Java4;
  if (release <= 7) return Edition::Java7;
  return {Edition::Rules::Current,
          release == kDefaultRelease ? kNewestLibrary : std::min(release, kNewestLibrary)};
}

/// The number that stands for its rules: 4, 7 or 8.
constexpr int releaseOf(Edition edition) {
  if (edition == Edition::Java4) return 4;
  return edition == Edition::Java7 ? 7 : kDefaultRelease;
}

/// The number that stands for its rules and its library.
constexpr int exactReleaseOf(Edition edition) {
  return edition == Edition::Java8 && edition.library < kNewestLibrary ? edition.library : releaseOf(edition);
}

inline std::string editionName(Edition edition) {
  if (edition == Edition::Java4) return "Java 1.4";
  if (edition == Edition::Java7) return "Java 5 to 7";
  return edition.library == kNewestLibrary ? "Java 8 and later" : "Java " + std::to_string(edition.library);
}

/// Whether the edition's class library has what this release of the JDK added.
constexpr bool hasLibraryOf(Edition edition, int release) { return release <= edition.library; }

constexpr bool hasBoxing(Edition edition) { return edition != Edition::Java4; }
constexpr bool hasPolyExpressions(Edition edition) { return edition == Edition::Java8; }

}  // namespace jternary
