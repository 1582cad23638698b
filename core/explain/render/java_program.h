#pragma once

#include <string>

#include "core/question/answer.h"
#include "core/question/conversion_question.h"
#include "core/question/fix/fixes.h"

namespace jternary {

struct JavaProgram {
  /// A whole `Main.java`.
  std::string source;
  /// What the engine says that it prints. Empty if it should not compile.
  std::string predictedOutput;
};

/// Runs both branches and prints a line for each.
JavaProgram javaProgram(const Answer& answer);
JavaProgram javaProgram(const ConversionAnswer& answer);

/// The source of the same program with a fix applied.
std::string javaProgramWith(const Answer& answer, const Fix& fix);

}  // namespace jternary
