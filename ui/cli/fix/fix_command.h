#pragma once

#include "ui/cli/commands.h"
#include "ui/cli/fix/fixer.h"

namespace jternary::cli {

/// `--diff`. Returns the exit code.
int printPatch(const CheckCommand& command, const std::vector<SourceFile>& files, const CheckFiles& check);

/// `--fix`. Returns the files as they now are. Standard input is written to standard output.
std::vector<SourceFile> writeFixes(const CheckCommand& command, const std::vector<SourceFile>& files,
                                   const CheckFiles& check);

}  // namespace jternary::cli
