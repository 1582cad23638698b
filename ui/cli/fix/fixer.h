#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ui/cli/checked_files.h"

// `--fix` and `--diff`. Files are fixed in memory and checked again, until no fix is left. Only then is
// anything written, so a result that does not parse never reaches the disk.

namespace jternary::cli {

using CheckFiles = std::function<CheckedFiles(const std::vector<SourceFile>&)>;

struct FileFix {
  std::string originalBytes;
  std::size_t fixCount = 0;
  /// Why a file that has something to fix is left alone.
  std::optional<Error> refusal;
};

struct FixedFiles {
  /// The new content is in `bytes`.
  std::vector<SourceFile> files;
  /// One for each file.
  std::vector<FileFix> fixes;

  /// Takes back all that was done to one file.
  void refuse(std::size_t index, Error reason);
};

FixedFiles fixInMemory(std::vector<SourceFile> files, const CheckFiles& check, bool allowsUnsafe);

}  // namespace jternary::cli
