#pragma once

#include <string>
#include <utility>

#include "core/run/run.h"
#include "core/semantics/program.h"

namespace jternary::run {

inline RunResult runText(std::string text, const Limits& limits = {}, Edition edition = Edition::Java8) {
  const semantics::Program program(std::move(*syntax::parse(std::move(text))),
                                   semantics::jdkLibrary(edition));
  return runFile(program.attribute(0, edition), limits);
}

}  // namespace jternary::run
