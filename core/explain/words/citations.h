#pragma once

#include <string_view>

#include "core/explain/explanation.h"
#include "core/types/edition.h"

namespace jternary {

/// A step that cites a section of the JLS, by its number in the Java 17 edition.
Step citedStep(StepRole role, RichText title, RichText text, std::string_view section);

Citation jlsCitation(std::string_view section);
Citation certCitation(int rule);

/// Before Java 8, JLS 15.25 had no subsections and other rules, so those editions cite their own text.
void citeEdition(Step& step, Edition edition);

}  // namespace jternary
