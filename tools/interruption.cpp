#include "tools/interruption.hpp"

#include <pthread.h>

#include <chrono>
#include <cstdlib>

namespace orc::tools {

Interruption::Interruption() {
  sigemptyset(&signals_);
  sigaddset(&signals_, SIGINT);
  sigaddset(&signals_, SIGTERM);
  // Under nohup, a hang-up stays ignored.
  struct sigaction on_hang_up{};
  sigaction(SIGHUP, nullptr, &on_hang_up);
  if (on_hang_up.sa_handler != SIG_IGN) sigaddset(&signals_, SIGHUP);
  pthread_sigmask(SIG_BLOCK, &signals_, nullptr);
  watcher_ = std::thread([this] { watch(); });
}

Interruption::~Interruption() {
  is_over_ = true;
  pthread_kill(watcher_.native_handle(), SIGINT);
  watcher_.join();
}

std::stop_token Interruption::token() {
  is_heeded_ = true;
  return stop_.get_token();
}

void Interruption::stop_with(int status) {
  int none = 0;
  status_.compare_exchange_strong(none, status);
  stop_.request_stop();
}

std::optional<int> Interruption::exit_status() const {
  return status_ == 0 ? std::nullopt : std::optional<int>(status_);
}

void Interruption::watch() {
  int signal = 0;
  sigwait(&signals_, &signal);
  if (is_over_) return;
  stop_with(128 + signal);
  if (is_heeded_) {
    // The run may be stuck in one long step, or in a write that nobody reads. Further signals do not cut
    // this short, because `timeout` and the like send theirs twice.
    const auto last_moment = std::chrono::steady_clock::now() + std::chrono::seconds(3);
    const timespec pause{.tv_sec = 0, .tv_nsec = 100'000'000};
    while (!is_over_ && std::chrono::steady_clock::now() < last_moment)
      sigtimedwait(&signals_, nullptr, &pause);
  }
  if (!is_over_) std::_Exit(status_);
}

}  // namespace orc::tools
