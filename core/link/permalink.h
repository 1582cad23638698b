#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/link/page_state.h"

// The page's whole state as the fragment of its address, and back (docs/links.md). Reading never fails: a
// damaged link gives what could be read, and a list of its problems.

namespace jternary::link {

inline constexpr int kLinkVersion = 1;

enum class ProblemKind { CutOff, NewerVersion, UnknownKey, RepeatedKey, BadValue };

struct Problem {
  ProblemKind kind;
  std::string message;  ///< Whole sentences, for the person who opened the link.
};

/// Reading never fails: `state` holds what could be kept, and `problems` names the rest.
struct Reading {
  PageState state;
  std::vector<Problem> problems;
};

/// Reads a fragment, with or without its '#', percent-encoded or written by hand.
Reading readFragment(std::string_view fragment);

/// The fragment without its '#', such as "v=1&second=char&third=int". Defaults are left out.
std::string writeFragment(const PageState& state);

}  // namespace jternary::link
