#include "core/link/permalink.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/link/encoding.h"
#include "core/link/keys.h"

namespace jternary::link {
namespace {

/// One `name=value` of a fragment, still encoded.
struct Pair {
  std::string_view name;
  std::optional<std::string_view> value;
};

Pair splitPair(std::string_view piece) {
  const std::size_t equals = piece.find('=');
  if (equals == std::string_view::npos) {
    return {piece, std::nullopt};
  }
  return {piece.substr(0, equals), piece.substr(equals + 1)};
}

bool startsSomeKey(std::string_view name) {
  return std::any_of(keys().begin(), keys().end(),
                     [&](const Key& key) { return key.name.starts_with(name); });
}

/// Whether a piece is the rest of a hand-written `Serializable & Cloneable` or `6 & 3`.
bool continuesJava(const Pair& before, const Pair& piece) {
  const Key* key = findKey(before.name);
  if (key == nullptr || !key->holdsJava || !before.value) {
    return false;
  }
  if (!piece.value) {
    return !startsSomeKey(piece.name);
  }
  return piece.name.find_first_of(" %<>()'\"") != std::string_view::npos;
}

std::vector<Pair> splitPairs(std::string_view fragment) {
  std::vector<Pair> pairs;
  for (const std::string_view piece : splitNonEmpty(fragment, '&')) {
    const Pair pair = splitPair(piece);
    if (!pairs.empty() && continuesJava(pairs.back(), pair)) {
      const char* start = pairs.back().value.value_or(piece).data();
      pairs.back().value =
          std::string_view(start, static_cast<std::size_t>(piece.data() + piece.size() - start));
    } else {
      pairs.push_back(pair);
    }
  }
  return pairs;
}

bool isSlipFor(std::string_view typed, std::string_view name) {
  return typed.size() <= 2 * name.size() && editDistance(typed, name) <= name.size() / 3;
}

class FragmentReader {
public:
  Reading read(std::string_view fragment) && {
    const std::vector<Pair> pairs = splitPairs(fragment);
    for (const Pair& pair : pairs) {
      if (&pair == &pairs.back() && isCutOff(pair)) {
        report(ProblemKind::CutOff,
               "The link is cut off: it ends in the middle of " +
                   quoteInput(fragment.substr(static_cast<std::size_t>(pair.name.data() - fragment.data()))) +
                   ".");
      } else {
        readPair(pair);
      }
    }
    if (reading_.problems.empty()) {
      requireBoth("second", "third");
      requireBoth("from", "to");
    }
    if (reading_.problems.empty() && seen_.size() == 1 && hasSeen("v")) {
      report(ProblemKind::CutOff, "The link is cut off: nothing follows its version.");
    }
    return std::move(reading_);
  }

private:
  static bool isCutOff(const Pair& last) {
    if (!last.value) {
      return startsSomeKey(last.name);
    }
    return last.value->empty() || endsInsideEscape(*last.value);
  }

  void readPair(const Pair& pair) {
    const Key* key = findKey(pair.name);
    if (key == nullptr && pair.name != "v") {
      reportUnknown(percentDecode(pair.name));
      return;
    }
    if (hasSeen(pair.name)) {
      report(ProblemKind::RepeatedKey,
             "The link gives " + quoteInput(pair.name) + " twice; the first is used.");
      return;
    }
    seen_.push_back(pair.name);
    const std::string value = percentDecode(pair.value.value_or(""));
    if (value.empty()) {
      report(ProblemKind::BadValue, "The link gives no value for " + quoteInput(pair.name) + ".");
    } else if (key == nullptr) {
      readVersion(value);
    } else if (const Expectation expected = setValue(reading_.state, *key, value)) {
      report(ProblemKind::BadValue, "The link’s " + quoteInput(pair.name) + " is " + quoteInput(value) +
                                        ", but must be " + *expected + ".");
    }
  }

  void readVersion(std::string_view value) {
    const int version = readWholeNumber(value).value_or(0);
    if (version > kLinkVersion) {
      report(ProblemKind::NewerVersion, "The link was made by a newer jternary: it has version " +
                                            std::to_string(version) + ", and this page reads version " +
                                            std::to_string(kLinkVersion) +
                                            ". Reloading may fetch a newer page.");
    } else if (version < 1) {
      report(ProblemKind::BadValue,
             "The link’s version is " + quoteInput(value) + ", but must be a number from 1.");
    }
  }

  void reportUnknown(std::string_view name) {
    std::string message = "The link has an unknown key, " + quoteInput(name) + ".";
    const auto meant =
        std::find_if(keys().begin(), keys().end(), [&](const Key& key) { return isSlipFor(name, key.name); });
    if (meant != keys().end()) {
      message += " Did you mean " + quoteInput(meant->name) + "?";
    }
    report(ProblemKind::UnknownKey, std::move(message));
  }

  void requireBoth(std::string_view one, std::string_view other) {
    if (hasSeen(one) != hasSeen(other)) {
      report(ProblemKind::CutOff, "The link may be cut off: it has " +
                                      quoteInput(hasSeen(one) ? one : other) + " but no " +
                                      quoteInput(hasSeen(one) ? other : one) + ".");
    }
  }

  [[nodiscard]] bool hasSeen(std::string_view name) const {
    return std::find(seen_.begin(), seen_.end(), name) != seen_.end();
  }

  void report(ProblemKind kind, std::string message) {
    constexpr std::size_t kMostProblems = 5;
    if (reading_.problems.size() < kMostProblems) {
      reading_.problems.push_back({kind, std::move(message)});
    }
  }

  Reading reading_;
  std::vector<std::string_view> seen_;
};

/// The two sides of a case travel together, so that a reader can tell when one was cut off.
bool isAlwaysWritten(std::string_view name, const PageState& state, const PageState& defaults) {
  if (name == "second" || name == "third") {
    return state.view == View::Grid || state.second != defaults.second || state.third != defaults.third;
  }
  if (name == "from" || name == "to") {
    return state.view == View::Conversions || state.from != defaults.from || state.to != defaults.to;
  }
  return false;
}

}  // namespace

Reading readFragment(std::string_view fragment) {
  if (fragment.starts_with('#')) {
    fragment.remove_prefix(1);
  }
  if (fragment.empty()) {
    return {firstVisit(), {}};
  }
  return FragmentReader().read(fragment);
}

std::string writeFragment(const PageState& state) {
  const PageState defaults;
  std::string fragment = "v=" + std::to_string(kLinkVersion);
  for (const Key& key : keys()) {
    const std::string value = key.get(state);
    if (value != key.get(defaults) || isAlwaysWritten(key.name, state, defaults)) {
      fragment.append("&").append(key.name).append("=").append(percentEncode(value));
    }
  }
  return fragment;
}

}  // namespace jternary::link
