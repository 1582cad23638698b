#pragma once

#include "core/findings/fixes/nest.h"

namespace jternary::findings {

/// Those of the nest's fixes that can be made where it stands, best first.
std::vector<SourceFix> sourceFixesOf(const semantics::TypedFile& file, const SourceNest& nest);
/// The same for the nest around the subject, leaving alone a null that must throw.
std::vector<SourceFix> sourceFixesOf(const Subject& subject);

/// Repeats the call, or the whole statement, for each operand.
std::optional<SourceFix> splitIntoBranches(const semantics::TypedFile& file, const SourceNest& nest);

/// Casts that change nothing but show the conversion, as EXP55-J asks. There is one or none.
std::vector<SourceFix> spellOutConversion(const Subject& subject);

}  // namespace jternary::findings
