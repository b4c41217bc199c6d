#pragma once

#include <atomic>
#include <csignal>
#include <optional>
#include <stop_token>
#include <thread>

namespace orc::tools {

/// Turns SIGINT, SIGTERM and SIGHUP into a request to stop. They are blocked in every thread and awaited
/// in one, so no system call is ever interrupted; hence it must be made before any other thread starts.
class Interruption {
 public:
  Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption();

  /// Until this is asked for there is nothing to tidy up, and a signal ends the process at once.
  std::stop_token token();
  /// Asks the run to stop for a reason of its own. The first reason gives the exit status.
  void stop_with(int status);
  /// 128 + N if signal N has come, or what `stop_with` was given.
  [[nodiscard]] std::optional<int> exit_status() const;

 private:
  void watch();

  sigset_t signals_{};
  std::stop_source stop_;
  std::atomic<int> status_ = 0;
  std::atomic<bool> is_heeded_ = false;
  std::atomic<bool> is_over_ = false;
  std::thread watcher_;
};

}  // namespace orc::tools
