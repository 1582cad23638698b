#pragma once

#include <chrono>
#include <cstddef>
#include <mutex>
#include <string_view>

namespace jternary::cli {

/// A count on one line of stderr, if that is a terminal and the work takes a while. It leaves nothing behind.
class Progress {
public:
  Progress(std::string_view action, std::size_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  /// Any thread may call it.
  void advance();

private:
  std::string_view action_;
  std::size_t total_;
  bool isWanted_;
  std::mutex mutex_;
  std::size_t done_ = 0;
  bool isShown_ = false;
  std::chrono::steady_clock::time_point lastShown_ = std::chrono::steady_clock::now();
};

}  // namespace jternary::cli
