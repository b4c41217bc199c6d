#include "tools/exhaustion.hpp"

#include <gmp.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <new>
#include <system_error>

#include "grammar/deep_stack.hpp"
#include "tools/command.hpp"

namespace orc::tools {
namespace {

[[noreturn]] void end_exhausted(const char* reason) {
  std::cout.flush();
  std::fprintf(stderr, "%s: out of memory: %s\n", program_invocation_short_name, reason);
  std::_Exit(static_cast<int>(Exit::Limit));
}

[[noreturn]] void end_without_memory() {
  end_exhausted("the system gives no more");
}

void* granted(void* block) {
  if (block == nullptr) end_without_memory();
  return block;
}

void on_fault(int /*signal*/, siginfo_t* fault, void* /*context*/) {
  if (grammar::overflows_deep_stack(fault->si_addr))
    end_exhausted("the stack is full; `ulimit -v` limits it to a quarter of the address space");
  raise(SIGSEGV);
}

[[noreturn]] void on_terminate() {
  try {
    if (const std::exception_ptr cause = std::current_exception()) std::rethrow_exception(cause);
  } catch (const std::bad_alloc&) {
    end_without_memory();
  } catch (const std::exception& fault) {
    // That is how a thread is refused its stack.
    const auto* refusal = dynamic_cast<const std::system_error*>(&fault);
    if (refusal != nullptr && refusal->code() == std::errc::resource_unavailable_try_again)
      end_exhausted("the system gives no more threads");
    std::fprintf(stderr, "%s: internal error: %s\n", program_invocation_short_name, fault.what());
  }
  std::abort();
}

}  // namespace

void report_exhaustion() {
  std::set_terminate(on_terminate);
  // NOLINTBEGIN(cppcoreguidelines-no-malloc): GMP frees these blocks with `free`.
  mp_set_memory_functions(
      [](std::size_t bytes) { return granted(std::malloc(bytes)); },
      [](void* block, std::size_t /*old*/, std::size_t bytes) { return granted(std::realloc(block, bytes)); },
      nullptr);
  // NOLINTEND(cppcoreguidelines-no-malloc)

  // A sanitizer has its own handler, which says more.
  struct sigaction action{};
  sigaction(SIGSEGV, nullptr, &action);
  if (action.sa_handler != SIG_DFL) return;
  action.sa_sigaction = on_fault;
  action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
  sigaction(SIGSEGV, &action, nullptr);
}

}  // namespace orc::tools
