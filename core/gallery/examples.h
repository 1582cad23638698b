#pragma once

#include <string>
#include <vector>

// Reads assets/examples.json into entries that each hold a link. They hold no results: the engine answers
// them.

namespace jternary {

/// An entry of the gallery. It holds no result: the engine computes that from the link.
struct Example {
  std::string id;
  /// The heading it is listed under. Examples of one group are adjacent.
  std::string group;
  std::string title;
  std::string summary;
  /// A permalink fragment, without the `#`.
  std::string link;
};

const std::vector<Example>& examples();

}  // namespace jternary
