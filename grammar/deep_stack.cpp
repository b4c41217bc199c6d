#include "grammar/deep_stack.hpp"

#include <pthread.h>

#include <cstddef>
#include <exception>

namespace orc::grammar {
namespace {

// Address space only: a page is backed by memory when it is first touched.
constexpr std::size_t deep_stack_bytes = std::size_t{1} << 30;

struct StackJob {
  const std::function<void()>* work;
  std::exception_ptr failure;
};

void* run_stack_job(void* argument) {
  auto& job = *static_cast<StackJob*>(argument);
  try {
    (*job.work)();
  } catch (...) {
    job.failure = std::current_exception();
  }
  return nullptr;
}

}  // namespace

void on_deep_stack(const std::function<void()>& work) {
  StackJob job{&work, nullptr};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, deep_stack_bytes);
  pthread_t thread{};
  if (pthread_create(&thread, &attributes, run_stack_job, &job) == 0) {
    pthread_join(thread, nullptr);
  } else {
    // Under a limit on address space the ordinary stack still serves all but extreme programs.
    run_stack_job(&job);
  }
  pthread_attr_destroy(&attributes);
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace orc::grammar
