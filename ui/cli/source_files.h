#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"

namespace jternary::cli {

inline constexpr std::string_view kStandardInput = "-";

struct SourceFile {
  std::string path;
  std::uintmax_t size = 0;
  /// Why it cannot be read, if the search already shows that. It may then be a folder.
  std::string problem = {};

  /// As messages name it.
  std::string_view name() const { return path == kStandardInput ? "<stdin>" : std::string_view(path); }
};

struct FileSearch {
  /// Sorted by path. A file that has several names is there once.
  std::vector<SourceFile> files;
  std::size_t excluded = 0;
};

/// The files named, and the `.java` files below the folders named.
FileSearch findSourceFiles(const std::vector<std::string>& paths, const std::vector<std::string>& excludes);

/// The text in UTF-8.
Result<std::string> readSource(const SourceFile& file);

}  // namespace jternary::cli
