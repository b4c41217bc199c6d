#pragma once

// InvokeExecutable and Browse.

#include <memory>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "library/sites/outside.hpp"
#include "library/world/answers.hpp"
#include "library/world/child.hpp"

namespace orc::world {

class Process;

class Processes {
 public:
  Processes(Loop& loop, Answers& answers) : loop_(loop), answers_(answers) {}

  Answer invoke(const std::vector<std::string>& command);
  /// Calls a member of what `invoke` gave. `process` is its receiver.
  static void call_member(CallId call, library::Operation operation, const library::Value& process,
                          std::span<const library::Value> arguments);

  /// The browser is the user's: it outlives the run.
  Answer browse(const std::string& url);

  /// Closes each input, and ends what does not then end by itself within `grace`.
  void end_all(std::chrono::milliseconds grace);

 private:
  Loop& loop_;
  Answers& answers_;
  /// Those that run or have an open output. The others live only as long as the program can reach them.
  std::unordered_map<std::uint64_t, std::shared_ptr<Process>> active_;
  std::uint64_t started_ = 0;
  std::unordered_map<pid_t, Child> browsers_;
};

}  // namespace orc::world
