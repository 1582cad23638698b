#pragma once

#include <string_view>
#include <vector>

#include "core/explain/explanation.h"
#include "core/explain/words/glossary.h"
#include "core/types/edition.h"

namespace jternary {

/// A step that cites a section of the JLS, by its number in the Java 17 edition.
Step citedStep(StepRole role, RichText title, RichText text, std::string_view section);

Citation jlsCitation(std::string_view section);
Citation certCitation(int rule);

/// The glossary's entry for the book that is cited.
const Term* sourceOf(const Citation& citation);

/// Turns the steps' citations to the book that describes this edition, whose sections have other numbers.
void citeEdition(std::vector<Step>& steps, Edition edition);

}  // namespace jternary
