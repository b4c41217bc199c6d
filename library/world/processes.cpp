#include "library/world/processes.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>
#include <system_error>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/values/boxes.hpp"
#include "library/world/streams.hpp"

namespace orc::world {

using library::Operation;

/// A child with its three streams.
class Process {
 public:
  /// `on_over` runs once it has ended and both its outputs have.
  Process(Loop& loop, Answers& answers, const std::vector<std::string>& command, Task on_over, Pipe in = {},
          Pipe out = {}, Pipe err = {})
      : answers_(answers),
        on_over_(std::move(on_over)),
        input_(loop, std::move(in.writing)),
        output_(loop, answers, std::move(out.reading), [this] { review(); }),
        errors_(loop, answers, std::move(err.reading), [this] { review(); }),
        child_(loop, spawn(command, {in.reading.number(), out.writing.number(), err.writing.number()}),
               [this] {
                 is_reaped_ = true;
                 input_.close();
                 output_.note_end_of_process();
                 errors_.note_end_of_process();
                 review();
               }) {}

  void call(CallId call, Operation operation, std::span<const library::Value> arguments) {
    using Amount = Outlet::Amount;
    switch (operation) {
      case Operation::WriteIn: answers_.give(call, write(arguments[0])); break;
      case Operation::CloseIn:
        input_.finish();
        answers_.give(call, library::Publish{});
        break;
      case Operation::ReadOut: output_.read(call, Amount::Chunk); break;
      case Operation::ReadOutNow: output_.read(call, Amount::ChunkIfReady); break;
      case Operation::ReadOutAll: output_.read(call, Amount::All); break;
      case Operation::ReadErr: errors_.read(call, Amount::Chunk); break;
      case Operation::ReadErrNow: errors_.read(call, Amount::ChunkIfReady); break;
      case Operation::ReadErrAll: errors_.read(call, Amount::All); break;
      case Operation::ExitValue: answers_.give(call, exit_value()); break;
      case Operation::Terminate:
        child_.send(SIGTERM);
        answers_.give(call, library::Publish{});
        break;
      case Operation::Get:
      case Operation::Post:
      case Operation::Browse:
      case Operation::Prompt:
      case Operation::Invoke: break;
    }
    review();
  }

  Inlet& input() { return input_; }
  Child& child() { return child_; }

 private:
  Answer write(const library::Value& text) {
    if (child_.has_ended()) return library::Halt{};
    return input_.write(grammar::to_utf8(library::characters_of(text)));
  }

  Answer exit_value() {
    if (!child_.has_ended()) return library::Halt{};
    if (!child_.status())
      return library::Fail{"the exit status is lost, because SIGCHLD is ignored or handled"};
    return library::Publish{library::Value::integer(*child_.status())};
  }

  void review() {
    // The process cannot write on, so those who still wait for it might wait for ever.
    if (output_.is_full() || errors_.is_full()) {
      const std::string message =
          fmt::format("the process has written {} MiB to one stream that nothing has read; read it in chunks",
                      stream_limit_mebibytes);
      output_.fail_readers(message);
      errors_.fail_readers(message);
    }
    if (is_reaped_ && output_.has_ended() && errors_.has_ended() && on_over_) std::exchange(on_over_, {})();
  }

  Answers& answers_;
  Task on_over_;
  bool is_reaped_ = false;
  Inlet input_;
  Outlet output_;
  Outlet errors_;
  Child child_;  ///< Last, so that it starts only when all else is in place.
};

namespace {

struct ProcessBox final : library::InstanceBox {
  ProcessBox(const library::Class& its_class, std::shared_ptr<Process> its_process)
      : InstanceBox(its_class), process(std::move(its_process)) {}
  std::shared_ptr<Process> process;
};

/// By convention $BROWSER is a list, with `:` between its entries.
std::vector<std::string> browser_programs() {
  const char* setting = std::getenv("BROWSER");
  std::istringstream entries(setting == nullptr ? "" : setting);
  std::vector<std::string> programs;
  for (std::string entry; std::getline(entries, entry, ':');)
    if (!entry.empty()) programs.push_back(entry);
  if (programs.empty()) programs.emplace_back("xdg-open");
  return programs;
}

std::string cannot_start(const std::string& program, const std::system_error& error) {
  return fmt::format("cannot start {}: {}", library::write_briefly(library::make_string(program), {}, 200),
                     error.code().message());
}

}  // namespace

Answer Processes::invoke(const std::vector<std::string>& command) {
  static const library::Class process_class{.name = "Process"};
  const std::uint64_t key = started_++;
  // Posted, so that the process is not destroyed inside one of its own functions.
  const auto forget = [this, key] { loop_.post([this, key] { active_.erase(key); }); };
  try {
    const auto process = std::make_shared<Process>(loop_, answers_, command, forget);
    active_.emplace(key, process);
    return library::Publish{library::process_record(
        library::Value::boxed<ProcessBox>(library::Kind::Instance, process_class, process))};
  } catch (const std::system_error& error) {
    return library::Fail{"InvokeExecutable " + cannot_start(command.front(), error)};
  }
}

void Processes::call_member(CallId call, Operation operation, const library::Value& process,
                            std::span<const library::Value> arguments) {
  process.as<ProcessBox>().process->call(call, operation, arguments);
}

Answer Processes::browse(const std::string& url) {
  std::string failure;
  for (const std::string& program : browser_programs()) {
    try {
      const Descriptor nothing = opened(open("/dev/null", O_RDWR | O_CLOEXEC));
      const pid_t id = spawn({program, url}, {nothing.number(), nothing.number(), nothing.number()});
      browsers_.try_emplace(id, loop_, id, [this, id] { browsers_.erase(id); });
      return library::Publish{};
    } catch (const std::system_error& error) {
      failure = cannot_start(program, error);
    }
  }
  return library::Fail{"Browse " + failure + "; set BROWSER to the name of a browser"};
}

void Processes::end_all(std::chrono::milliseconds grace) {
  const auto await_all = [&](std::chrono::milliseconds patience) {
    const auto has_ended = [](const auto& entry) { return entry.second->child().has_ended(); };
    loop_.run_until([&] { return std::ranges::all_of(active_, has_ended); }, Clock::now() + patience);
  };
  for (const auto& entry : active_) entry.second->input().finish();
  await_all(grace);
  for (const int signal : {SIGTERM, SIGKILL}) {
    for (const auto& entry : active_) entry.second->child().send(signal);
    await_all(std::chrono::seconds(1));
  }
}

}  // namespace orc::world
