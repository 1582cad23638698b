#pragma once

#include <string>

#include "core/explain/explanation.h"
#include "core/question/answer.h"

namespace jternary {

/// The conditional is sound, and it is the code around it that the compiler rejects.
bool failsInContext(const Plan& plan);

Headline headlineOf(const Answer& answer);

/// The type and its reason, or what fails to compile, in one sentence.
RichText answerSentence(const Answer& answer);

/// Follows the subject in a title: " is int".
std::string verdictOf(const Answer& answer);

}  // namespace jternary
