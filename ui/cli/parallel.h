#pragma once

#include <cstddef>
#include <functional>

namespace jternary::cli {

/// Calls `task` for each index below `count`, on up to `threads` threads whose stacks are large enough for
/// the engine. With 0 threads it uses every core.
void runInParallel(std::size_t threads, std::size_t count, const std::function<void(std::size_t)>& task);

}  // namespace jternary::cli
