#include "tools/stepper/signals.hpp"

#include <pthread.h>

#include <initializer_list>

namespace orc::stepper {
namespace {

sigset_t set_of(std::initializer_list<int> signals) {
  sigset_t set{};
  sigemptyset(&set);
  for (const int signal : signals) sigaddset(&set, signal);
  return set;
}

}  // namespace

SignalHandover::SignalHandover() {
  const sigset_t signals = set_of({SIGINT, SIGTSTP, SIGCONT, SIGWINCH});
  pthread_sigmask(SIG_BLOCK, &signals, &original_);
}

void SignalHandover::accept() const {
  pthread_sigmask(SIG_SETMASK, &original_, nullptr);
}

InterruptKey::InterruptKey() : interrupt_(set_of({SIGINT})) {
  pthread_sigmask(SIG_BLOCK, &interrupt_, &original_);
}

InterruptKey::~InterruptKey() {
  was_pressed();  // Or it would be delivered now.
  pthread_sigmask(SIG_SETMASK, &original_, nullptr);
}

bool InterruptKey::was_pressed() {
  const timespec no_wait{};
  if (sigtimedwait(&interrupt_, nullptr, &no_wait) == SIGINT) pressed_ = true;
  return pressed_;
}

}  // namespace orc::stepper
