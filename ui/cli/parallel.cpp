#include "ui/cli/parallel.h"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace jternary::cli {
namespace {

class TaskQueue {
public:
  TaskQueue(std::size_t count, const std::function<void(std::size_t)>& task) : count_(count), task_(task) {}

  void work() {
    try {
      for (std::size_t index = next_++; index < count_; index = next_++) task_(index);
    } catch (...) {
      next_ = count_;
      const std::lock_guard lock(mutex_);
      failure_ = std::current_exception();
    }
  }

  void rethrowFailure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

private:
  std::size_t count_;
  const std::function<void(std::size_t)>& task_;
  std::atomic<std::size_t> next_ = 0;
  std::mutex mutex_;
  std::exception_ptr failure_;
};

void* workOn(void* queue) {
  static_cast<TaskQueue*>(queue)->work();
  return nullptr;
}

}  // namespace

void runInParallel(std::size_t threads, std::size_t count, const std::function<void(std::size_t)>& task) {
  // std::thread cannot set the size of a stack, and some systems give only 128 KB.
  constexpr std::size_t kStackBytes = std::size_t{8} << 20U;
  if (threads == 0) threads = std::max(1U, std::thread::hardware_concurrency());
  TaskQueue queue(count, task);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  std::vector<pthread_t> workers;
  workers.reserve(std::min(threads, count));
  pthread_t started{};
  while (workers.size() < std::min(threads, count) &&
         pthread_create(&started, &attributes, workOn, &queue) == 0) {
    workers.push_back(started);
  }
  pthread_attr_destroy(&attributes);
  if (workers.empty()) queue.work();
  for (const pthread_t worker : workers) pthread_join(worker, nullptr);
  queue.rethrowFailure();
}

}  // namespace jternary::cli
