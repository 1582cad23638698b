#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "core/base/result.h"

namespace jternary {

/// Java's tokens, for the short texts of a scenario. Copying one marks a place to come back to.
class TokenStream {
public:
  explicit TokenStream(std::string_view text);

  /// The next token; empty at the end.
  std::string_view peek() const;
  std::string_view next();
  bool take(std::string_view token);
  /// Takes one character, even from a longer token: the first `>` of `>>`.
  bool takeCharacter(char c);
  bool atEnd() const { return rest_.empty(); }
  bool atIdentifier() const;
  std::string_view rest() const { return rest_; }

  /// "expected X, found Y".
  Error expected(std::string_view what) const;

private:
  void skip(std::size_t length);

  std::string_view rest_;
};

/// Bounds the readers' recursion and lub's work.
inline constexpr std::size_t kLongestScenarioText = 500;
inline constexpr int kDeepestScenarioNesting = 16;

std::optional<Error> checkLength(std::string_view text);
Error nestedTooDeeply();

}  // namespace jternary
