#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "core/base/result.h"

namespace jternary::cli {

/// Of a class file or a manifest. javac itself writes none above a few megabytes.
inline constexpr std::size_t kMostClassFileBytes = std::size_t{16} << 20U;
Error classFileTooLarge();

/// A zip file, through minizip. It is mapped into memory, so it holds no file descriptor.
class Jar {
public:
  /// Where an entry is in the jar's directory.
  struct Position {
    std::uint64_t offset = 0;
    std::uint64_t index = 0;
  };

  static Result<std::unique_ptr<Jar>> open(const std::string& path);
  Jar(const Jar&) = delete;
  Jar& operator=(const Jar&) = delete;
  ~Jar();

  /// False if the directory is damaged.
  bool forEachEntry(const std::function<void(std::string_view name, Position)>& visit);
  /// An entry that is too large is refused before it is inflated.
  Result<std::string> read(Position position);

private:
  struct Mapping {
    char* bytes = nullptr;
    std::uint64_t size = 0;
    std::uint64_t cursor = 0;
  };

  Jar() = default;
  void openArchive();

  Mapping mapping_;
  void* archive_ = nullptr;
};

}  // namespace jternary::cli
