#pragma once

#include <vector>

#include "core/what_if/gaps.h"

namespace jternary::what_if {

struct Guess {
  Type type;
  /// Only its rank among the guesses for one gap has a meaning.
  int weight = 0;
};

/// The few types that the text makes plausible for a gap, likeliest first. `Object` stands for any class that
/// is no wrapper.
std::vector<Guess> guessTypes(const semantics::TypedFile& file, const NestSurvey& survey, const Gap& gap);

/// What would give the outermost conditional a target, likeliest first. `file` has the operands typed, and
/// `original` is the file as it is.
std::vector<semantics::Assumption> guessTargets(const semantics::TypedFile& original,
                                                const semantics::TypedFile& file, const NestSurvey& survey);

/// Whether the value goes to a declared class that cannot be found, which no wrapper is.
bool goesToMissingClass(const semantics::TypedFile& file, const syntax::Conditional& outermost);

}  // namespace jternary::what_if
