#pragma once

// Descriptors, signals and the start of a process. What fails throws std::system_error.

#include <sys/types.h>

#include <array>
#include <csignal>
#include <string>
#include <utility>
#include <vector>

namespace orc::world {

/// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

/// Takes the result of a system call that opens something.
Descriptor opened(int result);

struct Pipe {
  Pipe();
  Descriptor reading;
  Descriptor writing;
};

void make_non_blocking(const Descriptor& descriptor);

/// Whether the last read or write failed only for now.
bool should_retry();

/// While it lasts, this thread's writes to a closed pipe or socket just fail. It leaves the disposition of
/// SIGPIPE alone, which belongs to the host program.
class SigpipeShield {
 public:
  SigpipeShield();
  SigpipeShield(const SigpipeShield&) = delete;
  SigpipeShield& operator=(const SigpipeShield&) = delete;
  ~SigpipeShield();

 private:
  sigset_t sigpipe_{};
  sigset_t earlier_mask_{};
};

/// Starts a program, found through PATH and never through a shell, as the leader of a new process group.
/// It gets these three standard streams and no other descriptor, and every signal in its default state.
pid_t spawn(std::vector<std::string> command, const std::array<int, 3>& streams);

}  // namespace orc::world
