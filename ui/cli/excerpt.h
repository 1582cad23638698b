#pragma once

#include <string>
#include <string_view>

#include "core/syntax/nodes.h"

namespace jternary::cli {

/// The line on which a range begins, fit for a terminal, and the marks that go under it.
struct Excerpt {
  std::string line;
  /// Spaces, then `^~~~`.
  std::string marks;
};

/// `line` is the whole line that holds `range.begin`. Of a long one, only the part around that is kept.
Excerpt excerptOf(std::string_view text, syntax::Range line, syntax::Range range);

}  // namespace jternary::cli
