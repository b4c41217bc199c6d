#pragma once

#include <deque>
#include <optional>
#include <string>

#include "library/world/answers.hpp"
#include "library/world/loop.hpp"
#include "library/world/posix.hpp"

namespace orc::world {

/// Asks on standard error, one question at a time, and reads each reply from standard input.
class Prompts {
 public:
  Prompts(Loop& loop, Answers& answers);

  void ask(CallId call, std::string question);
  /// Withdraws the question if it is the one being asked. A later one is dropped when its turn comes.
  void abandon(CallId call);
  /// Ends the line of a question that is still open.
  void withdraw();

 private:
  struct Question {
    CallId call;
    std::string text;
  };

  void advance();
  void read_input();
  std::optional<Answer> take_reply();

  Loop& loop_;
  Answers& answers_;
  std::deque<Question> questions_;
  bool is_asking_ = false;  ///< The first question has been shown.
  std::string input_;
  bool has_input_ended_;
  Descriptor readiness_;
  std::optional<Watch> watch_;
};

}  // namespace orc::world
