#pragma once

#include "core/findings/fixes/nest.h"

namespace jternary::findings {

/// The best of the nest's fixes that can be made where it stands, and that keeps every value.
std::optional<SourceFix> sourceFixOf(const semantics::TypedFile& file, const SourceNest& nest);
/// The same for the nest around the subject.
std::optional<SourceFix> sourceFixOf(const Subject& subject);

/// Repeats the call, or the whole statement, for each operand.
std::optional<SourceFix> splitIntoBranches(const semantics::TypedFile& file, const SourceNest& nest);

/// Casts that change nothing but show the conversion, as EXP55-J asks.
std::optional<SourceFix> spellOutConversion(const Subject& subject);

}  // namespace jternary::findings
