#include "ui/cli/progress.h"

#include "core/base/text.h"
#include "ui/cli/console.h"

namespace jternary::cli {
namespace {

constexpr std::string_view kClearLine = "\r\x1b[K";

}  // namespace

Progress::Progress(std::string_view action, std::size_t total)
    : action_(action), total_(total), isWanted_(understandsEscapes(stderr)) {}

Progress::~Progress() {
  if (isShown_) write(stderr, kClearLine);
}

void Progress::advance() {
  constexpr std::chrono::milliseconds kInterval(100);
  if (!isWanted_) return;
  const std::lock_guard lock(mutex_);
  ++done_;
  const auto now = std::chrono::steady_clock::now();
  if (now - lastShown_ < kInterval) return;
  lastShown_ = now;
  isShown_ = true;
  write(stderr,
        concat({kClearLine, action_, " ", std::to_string(done_), " of ", std::to_string(total_), " files"}));
}

}  // namespace jternary::cli
