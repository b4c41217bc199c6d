#include "grammar/deep_stack.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <cstddef>
#include <exception>
#include <new>
#include <span>

namespace orc::grammar {
namespace {

constexpr std::size_t stack_mebibyte = std::size_t{1} << 20U;

/// From its lowest address: a stack for signal handlers, a guard, and the stack proper. It is address space
/// only, until a page is touched. As a mapping that grows down, it does not count against `ulimit -d`.
class StackMapping {
 public:
  StackMapping() {
    rlimit address_space{.rlim_cur = RLIM_INFINITY, .rlim_max = RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &address_space);
    std::size_t mebibytes = std::min<rlim_t>(wanted_mebibytes, address_space.rlim_cur / stack_mebibyte / 4);
    while (mebibytes >= least_mebibytes && !map(mebibytes * stack_mebibyte)) mebibytes /= 2;
    if (whole_.empty()) throw std::bad_alloc();
    mprotect(guard().data(), guard().size(), PROT_NONE);
  }
  StackMapping(const StackMapping&) = delete;
  StackMapping& operator=(const StackMapping&) = delete;
  ~StackMapping() { munmap(whole_.data(), whole_.size()); }

  [[nodiscard]] std::span<std::byte> for_signals() const { return whole_.first(stack_mebibyte); }
  [[nodiscard]] std::span<std::byte> guard() const { return whole_.subspan(stack_mebibyte, stack_mebibyte); }
  [[nodiscard]] std::span<std::byte> stack() const { return whole_.subspan(2 * stack_mebibyte); }

 private:
  static constexpr std::size_t wanted_mebibytes = 4096;
  static constexpr std::size_t least_mebibytes = 8;

  bool map(std::size_t bytes) {
    constexpr int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK | MAP_GROWSDOWN;
    void* const start = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (start != MAP_FAILED) whole_ = {static_cast<std::byte*>(start), bytes};
    return start != MAP_FAILED;
  }

  std::span<std::byte> whole_;
};

/// Null on a thread with an ordinary stack.
const StackMapping*& stack_of_this_thread() {
  thread_local const StackMapping* mapping = nullptr;
  return mapping;
}

struct StackJob {
  const std::function<void()>* work;
  StackMapping mapping;
  std::exception_ptr failure;
};

void* run_stack_job(void* argument) {
  auto& job = *static_cast<StackJob*>(argument);
  stack_of_this_thread() = &job.mapping;
  const std::span<std::byte> room = job.mapping.for_signals();
  const stack_t for_signals{.ss_sp = room.data(), .ss_flags = 0, .ss_size = room.size()};
  stack_t before{};
  sigaltstack(&for_signals, &before);
  try {
    (*job.work)();
  } catch (...) {
    job.failure = std::current_exception();
  }
  sigaltstack(&before, nullptr);
  return nullptr;
}

}  // namespace

void on_deep_stack(const std::function<void()>& work) {
  if (stack_of_this_thread() != nullptr) return work();
  StackJob job{&work, {}, nullptr};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, job.mapping.stack().data(), job.mapping.stack().size());
  pthread_t thread{};
  const int refusal = pthread_create(&thread, &attributes, run_stack_job, &job);
  pthread_attr_destroy(&attributes);
  if (refusal != 0) throw std::bad_alloc();
  pthread_join(thread, nullptr);
  if (job.failure) std::rethrow_exception(job.failure);
}

bool overflows_deep_stack(const void* address) {
  const StackMapping* mapping = stack_of_this_thread();
  if (mapping == nullptr) return false;
  const std::less<const void*> is_below;
  return !is_below(address, mapping->guard().data()) && is_below(address, mapping->stack().data());
}

}  // namespace orc::grammar
