#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "core/scenario/scenario.h"

namespace jternary::cli {

inline constexpr int kExitSuccess = 0;
inline constexpr int kExitFindings = 1;
inline constexpr int kExitWrongCall = 2;
inline constexpr int kExitLimit = 3;

struct ExplainCommand {
  Scenario scenario;
  bool isJson = false;
};

enum class GridFormat : std::uint8_t { Text, Markdown, Csv, Json };

struct GridCommand {
  int java = kDefaultRelease;
  std::string context = "alone";
  GridFormat format = GridFormat::Text;
};

/// `--help` or `--version`.
struct PrintCommand {
  std::string text;
};

using Command = std::variant<PrintCommand, ExplainCommand, GridCommand>;

/// Each returns the exit code.
int execute(const PrintCommand& command);
int execute(const ExplainCommand& command);
int execute(const GridCommand& command);

}  // namespace jternary::cli
