#pragma once

// Our ends of the pipes to a process. Neither ever blocks.

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>

#include "library/world/answers.hpp"
#include "library/world/loop.hpp"
#include "library/world/posix.hpp"

namespace orc::world {

/// How much may wait in one stream, unread.
constexpr std::size_t stream_limit_mebibytes = 128;

/// The standard input of a process.
class Inlet {
 public:
  Inlet(Loop& loop, Descriptor pipe);

  /// Queues the text. Halts if the stream is closed.
  Answer write(const std::string& text);
  /// Closes the stream when all that is queued has been written.
  void finish();
  void close();

 private:
  void flush();

  Descriptor pipe_;
  std::optional<Watch> watch_;
  std::string queued_;
  std::size_t written_ = 0;
  bool finishing_ = false;
};

/// An output of a process. It is drained whether or not the program reads it, up to the limit.
class Outlet {
 public:
  enum class Amount : std::uint8_t { Chunk, ChunkIfReady, All };

  /// `on_change` runs when the stream has become full or has ended.
  Outlet(Loop& loop, Answers& answers, Descriptor pipe, Task on_change);

  /// Readers are served in turn. As at any site, one that was killed keeps its place.
  void read(CallId call, Amount amount);
  /// Only from now on can a reader get All, so that it may then ask for the exit status.
  void note_end_of_process();
  void fail_readers(const std::string& message);
  void close();

  [[nodiscard]] bool has_ended() const { return !pipe_.is_open(); }
  [[nodiscard]] bool is_full() const { return unread_.size() >= stream_limit_mebibytes << 20U; }

 private:
  struct Reader {
    CallId call;
    Amount amount;
  };

  void fill();
  void serve();
  /// The bytes that can be handed out: all but a character whose end is still to come.
  [[nodiscard]] std::size_t available() const;
  Answer take_available();

  Answers& answers_;
  Descriptor pipe_;
  Task on_change_;
  std::optional<Watch> watch_;
  std::string unread_;
  std::deque<Reader> readers_;
  bool process_has_ended_ = false;
};

}  // namespace orc::world
