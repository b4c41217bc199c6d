#pragma once

// What an engine needs of the world outside the program: answers to AskOutside, and a way to wait.

#include <chrono>
#include <optional>
#include <span>
#include <vector>

#include "library/site.hpp"

namespace orc::library {

struct OutsideAnswer {
  CallId call = 0;
  Answer answer;
};

/// Used only from the engine's thread. Nothing but `wait` blocks.
class Outside {
 public:
  using Deadline = std::optional<std::chrono::steady_clock::time_point>;

  Outside() = default;
  Outside(const Outside&) = delete;
  Outside& operator=(const Outside&) = delete;
  virtual ~Outside() = default;

  /// Takes on a call to which its site responded with AskOutside.
  virtual void start(CallId call, const Value& callee, std::span<const Value> arguments,
                     const Store& store) = 0;
  /// The call has been killed: nobody waits for its answer any more.
  virtual void abandon(CallId call) = 0;

  /// Does the work that is ready, and hands over the answers so far. A busy engine calls it now and then.
  virtual std::vector<OutsideAnswer> poll() = 0;
  /// As `poll`, but first waits for an answer, for the deadline, or for the run to be stopped.
  virtual std::vector<OutsideAnswer> wait(Deadline deadline) = 0;

  /// Whether a call that has not been killed is still to get its answer.
  [[nodiscard]] virtual bool owes_answer() const = 0;
  /// Whether the user wants the run to end.
  [[nodiscard]] virtual bool is_stopped() const = 0;
};

}  // namespace orc::library
