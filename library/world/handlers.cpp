#include "library/world/handlers.hpp"

#include <atomic>
#include <mutex>

#include "library/error.hpp"
#include "library/world/conversion.hpp"

namespace orc::world {

/// How other threads reach the loop, for as long as there is one.
struct Mailbox {
  Mailbox(Loop& its_loop, Answers& its_answers) : loop(&its_loop), answers(its_answers) {}

  /// `answer` runs on the engine's thread, because it makes the engine's values.
  void send(CallId call, std::function<Answer()> answer) {
    const std::scoped_lock lock(mutex);
    if (loop == nullptr) return;
    loop->post([&to = answers, call, answer = std::move(answer)] { to.give(call, answer()); });
  }

  std::mutex mutex;
  Loop* loop;
  Answers& answers;
};

namespace {

class CallReceiver final : public embed::Responder::Receiver {
 public:
  CallReceiver(std::shared_ptr<Mailbox> mailbox, CallId call, std::string site)
      : mailbox_(std::move(mailbox)), call_(call), site_(std::move(site)) {}
  // NOLINTNEXTLINE(bugprone-exception-escape): only without memory, and the call would then hang.
  ~CallReceiver() override { halt(); }

  void publish(embed::Value value) override {
    send([value = std::move(value), site = site_]() -> Answer {
      try {
        return library::Publish{imported(value)};
      } catch (const library::SiteError& error) {
        return library::Fail{site + " cannot publish " + error.what()};
      }
    });
  }

  void halt() override {
    send([] { return library::Halt{}; });
  }

  void fail(std::string message) override {
    send([message = site_ + " failed: " + std::move(message)] { return library::Fail{message}; });
  }

 private:
  void send(std::function<Answer()> answer) {
    if (!is_used_.exchange(true)) mailbox_->send(call_, std::move(answer));
  }

  std::shared_ptr<Mailbox> mailbox_;
  CallId call_;
  std::string site_;
  std::atomic<bool> is_used_ = false;
};

}  // namespace

HandlerCalls::HandlerCalls(Loop& loop, Answers& answers)
    : answers_(answers), mailbox_(std::make_shared<Mailbox>(loop, answers)) {}

HandlerCalls::~HandlerCalls() {
  const std::scoped_lock lock(mailbox_->mutex);
  mailbox_->loop = nullptr;
}

void HandlerCalls::start(CallId call, const std::string& site, const embed::Handler& handler,
                         std::span<const library::Value> arguments, const library::Store& store) {
  std::vector<embed::Value> copies;
  try {
    for (const library::Value& argument : arguments) copies.push_back(exported(argument, store));
  } catch (const library::SiteError& error) {
    return answers_.give(call, library::Fail{site + " cannot be given " + error.what()});
  }
  const embed::Responder responder(std::make_shared<CallReceiver>(mailbox_, call, site));
  try {
    handler(copies, responder);
  } catch (const std::bad_variant_access&) {
    responder.fail("an argument is not of the kind that it needs");
  } catch (const std::exception& error) {
    responder.fail(error.what());
  } catch (...) {
    responder.fail("it threw an exception");
  }
}

}  // namespace orc::world
