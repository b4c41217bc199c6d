#pragma once

#include <optional>

#include "library/world/loop.hpp"
#include "library/world/posix.hpp"

namespace orc::world {

/// A process that we started. It is reaped as soon as it ends, without a handler for SIGCHLD.
class Child {
 public:
  /// `on_end` runs from the loop, and may destroy the child.
  Child(Loop& loop, pid_t id, Task on_end);

  /// Looks now, without waiting for the loop to notice.
  bool has_ended();
  /// 128 + N after signal N. Nothing before the end, or if the host program has reaped the process.
  [[nodiscard]] std::optional<int> status() const { return status_; }

  /// To its whole process group, unless it has ended.
  void send(int signal);

 private:
  void look();

  pid_t id_;
  Task on_end_;
  bool ended_ = false;
  std::optional<int> status_;
  Descriptor handle_;
  std::optional<Watch> watch_;
  std::optional<Alarm> next_look_;  ///< Where the system gives no handle for a process.
};

}  // namespace orc::world
