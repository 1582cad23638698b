#pragma once

#include <filesystem>
#include <map>

#include "core/semantics/lombok/config.h"
#include "ui/cli/source_files.h"

namespace jternary::cli {

/// Finds the `lombok.config` files that apply to a source file, and reads each folder once.
class LombokConfigs {
public:
  /// Nothing for standard input, whose folder is not known.
  std::optional<semantics::lombok::Config> of(const SourceFile& file);

private:
  const semantics::lombok::Config& ofFolder(const std::filesystem::path& folder);

  std::map<std::filesystem::path, semantics::lombok::Config> byFolder_;
};

}  // namespace jternary::cli
