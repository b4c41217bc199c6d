#pragma once

// Calls of the sites that users write in C++.

#include <memory>
#include <span>
#include <string>

#include "library/world/answers.hpp"
#include "library/world/loop.hpp"
#include "orc/site.hpp"

namespace orc::world {

struct Mailbox;

class HandlerCalls {
 public:
  HandlerCalls(Loop& loop, Answers& answers);
  HandlerCalls(const HandlerCalls&) = delete;
  HandlerCalls& operator=(const HandlerCalls&) = delete;
  /// Responders may outlive this; their answers then go nowhere.
  ~HandlerCalls();

  void start(CallId call, const std::string& site, const embed::Handler& handler,
             std::span<const library::Value> arguments, const library::Store& store);

 private:
  Answers& answers_;
  std::shared_ptr<Mailbox> mailbox_;
};

}  // namespace orc::world
