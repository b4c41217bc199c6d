#pragma once

// The one event loop. It keeps Boost.Asio, which is slow to compile, in one file.

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

namespace orc::world {

using Task = std::function<void()>;
using Clock = std::chrono::steady_clock;

class Loop {
 public:
  Loop();
  Loop(const Loop&) = delete;
  Loop& operator=(const Loop&) = delete;
  ~Loop();

  /// Only this may be called from another thread.
  void post(Task task);
  /// Runs some of the tasks that are ready: so few that a flood of input cannot starve the engine.
  void poll();
  /// Runs tasks until `done` holds or the deadline has come.
  void run_until(const std::function<bool()>& done, std::optional<Clock::time_point> deadline);

 private:
  friend class Watch;
  friend class Alarm;
  struct State;
  std::unique_ptr<State> state_;
};

enum class Readiness : std::uint8_t { Readable, Writable };

/// Calls back again and again while a descriptor is ready in a wanted way, and never after its own end,
/// which may come inside the callback. It makes the descriptor non-blocking, and must end before it closes.
class Watch {
 public:
  Watch(Loop& loop, int descriptor, std::function<void(Readiness)> on_ready);
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  void want(Readiness readiness, bool wanted = true);

 private:
  struct State;
  std::shared_ptr<State> state_;
};

/// Calls back once for each setting, and never after its own end.
class Alarm {
 public:
  Alarm(Loop& loop, Task on_time);
  Alarm(const Alarm&) = delete;
  Alarm& operator=(const Alarm&) = delete;
  ~Alarm();

  /// Replaces the earlier setting.
  void set(Clock::time_point time);
  void clear();

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace orc::world
