#pragma once

#include <string>
#include <vector>

#include "core/base/result.h"
#include "ui/cli/commands.h"

namespace jternary::cli {

/// The arguments are those after the program's name.
Result<Command> readArguments(std::vector<std::string> arguments);

}  // namespace jternary::cli
