#pragma once

#include <string>

#include "core/explain/explanation.h"
#include "core/link/page_state.h"

namespace jternary::ui {

/// Explains the conditional or, in the Conversions view, the conversion that the state names.
Explanation explainCase(const link::PageState& state);

/// The same case as a program that can be run.
std::string caseAsJava(const link::PageState& state);

}  // namespace jternary::ui
