#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "ui/cli/encoding.h"

namespace jternary::cli {

inline constexpr std::string_view kStandardInput = "-";

struct SourceFile {
  std::string path;
  std::uintmax_t size = 0;
  /// Why it cannot be read, if the search already shows that. It may then be a folder.
  std::string problem = {};

  Encoding encoding = {};
  /// In place of what the file holds: standard input once it is read, or a text that is being fixed.
  std::optional<std::string> bytes = std::nullopt;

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

Result<std::string> readBytes(const SourceFile& file);

struct SourceText {
  /// In UTF-8.
  std::string text;
  bool isEncodingGuessed = false;
};

Result<SourceText> readSource(const SourceFile& file);

}  // namespace jternary::cli
