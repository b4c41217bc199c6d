#include "library/world/world.hpp"

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/sites/outside.hpp"
#include "library/world/handlers.hpp"
#include "library/world/processes.hpp"
#include "library/world/prompts.hpp"
#include "library/world/web.hpp"
#include "orc/program.hpp"

namespace orc::world {
namespace {

using library::Operation;
using library::Value;

/// At the end of a run, how long a process may take to finish the input that it was given.
constexpr std::chrono::milliseconds parting_grace{250};

std::string text_of(const Value& string) {
  return grammar::to_utf8(library::characters_of(string));
}

std::vector<std::string> texts_of(const Value& list) {
  std::vector<std::string> texts;
  for (const Value& item : library::items_of(list)) texts.push_back(text_of(item));
  return texts;
}

const Value& receiver_of(const Value& method) {
  return method.parts()[0];
}

std::string url_of(const Value& method) {
  return text_of(receiver_of(method).parts()[0]);
}

class World final : public library::Outside {
 public:
  explicit World(Settings settings)
      : settings_(std::move(settings)), wake_on_stop_(settings_.stop, [this] { loop_.post([] {}); }) {
    // Makes the loop take its descriptors now, while there are some.
    loop_.run_until([] { return true; }, std::nullopt);
  }

  // NOLINTNEXTLINE(bugprone-exception-escape): only without memory.
  ~World() override {
    web_.reset();
    prompts_.withdraw();
    processes_.end_all(is_stopped() ? std::chrono::milliseconds(0) : parting_grace);
  }

  void start(CallId call, const Value& callee, std::span<const Value> arguments,
             const library::Store& store) override {
    is_in_use_ = true;
    answers_.expect(call);
    const library::Site& site = *library::site_of(callee);
    const std::optional<Operation> operation = library::operation_of(site);
    if (!operation)
      return handler_calls_.start(call, site.name, settings_.handlers.at(&site), arguments, store);
    if (settings_.sandbox && operation != Operation::Prompt) {
      return answers_.give(
          call, library::Fail{"the sandbox refuses " + std::string(library::stand_in_for(*operation).name) +
                              ": the program may use no network and start no process"});
    }
    try {
      perform(call, *operation, callee, arguments);
    } catch (const std::runtime_error& error) {
      answers_.give(call, library::Fail{site.name + " failed: " + error.what()});
    }
  }

  void abandon(CallId call) override {
    answers_.abandon(call);
    prompts_.abandon(call);
    if (web_) web_->abandon(call);
  }

  std::vector<library::OutsideAnswer> poll() override {
    if (is_in_use_) loop_.poll();
    return answers_.take();
  }

  std::vector<library::OutsideAnswer> wait(Deadline deadline) override {
    loop_.run_until([this] { return answers_.any_ready() || is_stopped(); }, deadline);
    return poll();
  }

  [[nodiscard]] bool owes_answer() const override { return answers_.any_owed(); }
  [[nodiscard]] bool is_stopped() const override { return settings_.stop.stop_requested(); }

 private:
  void perform(CallId call, Operation operation, const Value& callee, std::span<const Value> arguments) {
    if (operation == Operation::Get) {
      web().start(call, {url_of(callee), std::nullopt});
    } else if (operation == Operation::Post) {
      web().start(call, {url_of(callee), Request::Payload{text_of(arguments[0]), text_of(arguments[1])}});
    } else if (operation == Operation::Browse) {
      answers_.give(call, processes_.browse(text_of(arguments[0])));
    } else if (operation == Operation::Prompt) {
      prompts_.ask(call, text_of(arguments[0]));
    } else if (operation == Operation::Invoke) {
      answers_.give(call, processes_.invoke(texts_of(arguments[0])));
    } else {
      Processes::call_member(call, operation, receiver_of(callee), arguments);
    }
  }

  Web& web() { return web_ ? *web_ : web_.emplace(loop_, answers_); }

  Settings settings_;
  Loop loop_;
  Answers answers_;
  Prompts prompts_{loop_, answers_};
  Processes processes_{loop_, answers_};
  HandlerCalls handler_calls_{loop_, answers_};
  std::optional<Web> web_;
  std::stop_callback<Task> wake_on_stop_;
  bool is_in_use_ = false;  ///< A program that only computes makes no system call for us.
};

}  // namespace

std::unique_ptr<library::Outside> make_world(Settings settings) {
  try {
    return std::make_unique<World>(std::move(settings));
  } catch (const std::runtime_error& error) {
    throw embed::Error(std::string("cannot start the event loop: ") + error.what());
  }
}

}  // namespace orc::world
