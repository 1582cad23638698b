#pragma once

#include "core/findings/fixes/nest.h"

namespace jternary::findings {

/// The least intrusive rewrite after which each operand arrives as it would with if/else.
std::optional<SourceFix> fixAsIfElse(const Subject& subject);

/// Gives all operands one type, if the engine finds that none is changed by it.
std::optional<SourceFix> giveOperandsOneType(const Nest& nest);

/// Repeats the call, or the whole statement, for each operand.
std::optional<SourceFix> splitIntoBranches(const semantics::TypedFile& file, const Nest& nest);

/// Casts that change nothing but show the conversion, as EXP55-J asks.
std::optional<SourceFix> spellOutConversion(const Subject& subject);

}  // namespace jternary::findings
