#include "library/world/child.hpp"

#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace orc::world {

Child::Child(Loop& loop, pid_t id, Task on_end)
    : id_(id), on_end_(std::move(on_end)), handle_(static_cast<int>(syscall(SYS_pidfd_open, id, 0))) {
  if (handle_.is_open()) {
    watch_.emplace(loop, handle_.number(), [this](Readiness) { look(); }).want(Readiness::Readable);
  } else {
    next_look_.emplace(loop, [this] { look(); }).set(Clock::now());
  }
}

bool Child::has_ended() {
  if (ended_) return true;
  int code = 0;
  const pid_t reaped = waitpid(id_, &code, WNOHANG);
  if (reaped == id_) status_ = WIFEXITED(code) ? WEXITSTATUS(code) : 128 + WTERMSIG(code);
  ended_ = reaped != 0;
  return ended_;
}

void Child::send(int signal) {
  // Until it is reaped, its id cannot pass to another process.
  if (has_ended()) return;
  // A stopped process, such as one that has tried to read the terminal, heeds nothing until it is continued.
  for (const int each : {signal, SIGCONT})
    if (kill(-id_, each) != 0) kill(id_, each);
}

void Child::look() {
  if (has_ended()) {
    watch_.reset();
    next_look_.reset();
    handle_ = {};
    std::exchange(on_end_, {})();
  } else if (next_look_) {
    next_look_->set(Clock::now() + std::chrono::milliseconds(20));
  }
}

}  // namespace orc::world
