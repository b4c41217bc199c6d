#pragma once

#include <unordered_set>
#include <utility>
#include <vector>

#include "library/outside.hpp"

namespace orc::world {

using library::Answer;
using library::CallId;

/// The calls that wait, and the answers that the engine has not fetched.
class Answers {
 public:
  void expect(CallId call) { awaited_.insert(call); }
  void abandon(CallId call) { awaited_.erase(call); }

  /// Only the first answer to a call that still waits is kept.
  void give(CallId call, Answer answer) {
    if (awaited_.erase(call) > 0) ready_.push_back({call, std::move(answer)});
  }

  std::vector<library::OutsideAnswer> take() { return std::exchange(ready_, {}); }

  [[nodiscard]] bool is_awaited(CallId call) const { return awaited_.contains(call); }
  [[nodiscard]] bool any_ready() const { return !ready_.empty(); }
  [[nodiscard]] bool any_owed() const { return any_ready() || !awaited_.empty(); }

 private:
  std::unordered_set<CallId> awaited_;
  std::vector<library::OutsideAnswer> ready_;
};

}  // namespace orc::world
