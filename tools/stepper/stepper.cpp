#include "tools/stepper/stepper.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <iostream>
#include <limits>

#include "grammar/wording.hpp"
#include "tools/stepper/driver.hpp"
#include "tools/stepper/line_reader.hpp"
#include "tools/stepper/words.hpp"
#include "tools/whole_file.hpp"

namespace orc::stepper {
namespace {

constexpr std::uint64_t default_steps_per_command = 10'000;
constexpr std::uint64_t any_number = std::numeric_limits<std::uint64_t>::max();

constexpr std::string_view help_text = R"(  N                 Take the enabled transition [N]
  N K               The same, with the choice K of a random draw or of a clock's tie
  step [N]          Let the scheduler take one step, or N
  back [N]          Undo one step, or N
  run               Run to the end
  run publication   Run until the program has published a value
  run race          Run until the next step is a choice that can matter
  run line N        Run until a step has been taken on line N
  list [N]          Show the term and the enabled transitions, from [N] on
  sites             Show the state of the channels, semaphores and other objects
  clocks            Show the time, the timers and the virtual clocks
  why [STEP]        Show the derivation of the last step, or of that one
  trace [STEP]      Show the steps so far, or those from that one on
  prelude on|off    Show or fold the steps inside the prelude
  save [FILE]       Write the schedule so far for --schedule-file, or show it
  help              Show this list
  quit              Leave, as Ctrl-D does
A word may be cut short, as in `r p`. Ctrl-C interrupts a run.
)";

class Stepper {
 public:
  Stepper(const tools::Command& command, const grammar::Source& source, const core::Program& program,
          const Settings& settings)
      : source_(source),
        program_(program),
        races_(program, true),
        timeline_(program, settings.detail),
        screen_(command, source, timeline_, races_),
        driver_(timeline_, screen_, races_,
                semantics::scheduler_for(settings.scheduling.seed, library::Time::Virtual),
                settings.steps_per_command.value_or(default_steps_per_command)) {}

  void begin(std::optional<semantics::Schedule> schedule) {
    screen_.heading();
    screen_.term();
    if (schedule) {
      semantics::RecordedScheduler recorded(program_, std::move(*schedule));
      driver_.replay(recorded);
    } else {
      driver_.pass_through_prelude();
    }
    screen_.transitions();
  }

  [[nodiscard]] bool has_quit() const { return has_quit_; }
  [[nodiscard]] std::string prompt() const { return fmt::format("(step {}) ", timeline_.length()); }

  /// Throws BadCommand.
  void obey(Words words) {
    using Action = void (Stepper::*)(Words&);
    static constexpr auto commands =
        std::to_array<std::pair<std::string_view, Action>>({{"step", &Stepper::step},
                                                            {"back", &Stepper::back},
                                                            {"run", &Stepper::run},
                                                            {"list", &Stepper::list},
                                                            {"sites", &Stepper::sites},
                                                            {"clocks", &Stepper::clocks},
                                                            {"why", &Stepper::why},
                                                            {"trace", &Stepper::trace},
                                                            {"prelude", &Stepper::prelude},
                                                            {"save", &Stepper::save},
                                                            {"help", &Stepper::help},
                                                            {"quit", &Stepper::quit}});
    if (words.empty()) return;
    if (words.at_number()) return pick(words);
    std::array<std::string_view, commands.size()> names;
    std::ranges::transform(commands, names.begin(), [](const auto& command) { return command.first; });
    const Action action =
        commands.at(words.one_of(names, "a transition's number or a command from `help`")).second;
    (this->*action)(words);
  }

 private:
  void require_a_move() const {
    if (!timeline_.can_move()) throw BadCommand("the run has ended; `back` undoes a step");
  }

  void require_a_past() const {
    if (timeline_.length() == 0) throw BadCommand("no step has been taken yet");
  }

  void pick(Words& words) {
    require_a_move();
    const std::vector<semantics::NodeId> enabled = semantics::enabled_nodes(timeline_.configuration());
    const std::uint64_t number = words.number("a transition", 1, enabled.size());
    semantics::Move move{enabled[number - 1]};
    if (const std::uint64_t choices = semantics::choices_at(timeline_.configuration(), move.node);
        choices > 1) {
      if (words.empty())
        throw BadCommand(
            fmt::format("this needs a choice: type `{} K`, {}", number, screen_.choices(move.node)));
      move.choice = words.number("a choice", 0, choices - 1);
    }
    words.expect_end();
    driver_.pick(move);
    screen_.transitions();
  }

  void step(Words& words) {
    const std::uint64_t count = words.last_number("a number of steps", any_number).value_or(1);
    require_a_move();
    driver_.step(count);
    screen_.transitions();
  }

  void back(Words& words) {
    const std::uint64_t count = words.last_number("a number of steps", any_number).value_or(1);
    require_a_past();
    const std::uint64_t first_undone = timeline_.last_unfolded(count);
    timeline_.rewind(first_undone == 0 ? 0 : first_undone - 1);
    screen_.term();
    screen_.transitions();
  }

  void run(Words& words) {
    static constexpr auto goals = std::to_array<std::string_view>({"publication", "race", "line"});
    const std::string_view goal =
        words.empty() ? "" : goals.at(words.one_of(goals, "`publication`, `race` or `line`"));
    const std::uint64_t line = goal == "line" ? line_with_code(words) : 0;
    words.expect_end();
    require_a_move();
    if (goal == "publication") {
      driver_.run_to_publication();
    } else if (goal == "race") {
      driver_.run_to_race();
    } else if (goal == "line") {
      driver_.run_to_line(source_, line);
    } else {
      driver_.run_to_end();
    }
    screen_.transitions();
  }

  std::uint64_t line_with_code(Words& words) const {
    const std::uint64_t line = words.number("a line", 1, any_number);
    const auto is_there = [&](const core::Term& term) { return begins_on_line(term.span, source_, line); };
    if (std::ranges::none_of(program_.terms, is_there))
      throw BadCommand(fmt::format("no expression begins on line {} of {}", line, source_.name));
    return line;
  }

  void list(Words& words) {
    if (!words.empty()) require_a_move();
    const auto first =
        words.last_number("a transition", semantics::enabled_nodes(timeline_.configuration()).size());
    if (!first) screen_.term();
    screen_.transitions(first.value_or(1));
  }

  void sites(Words& words) {
    words.expect_end();
    screen_.sites();
  }

  void clocks(Words& words) {
    words.expect_end();
    screen_.clocks();
  }

  void why(Words& words) {
    require_a_past();
    const std::uint64_t last = timeline_.last_unfolded(1);
    screen_.derivation(
        words.last_number("a step", timeline_.length()).value_or(last == 0 ? timeline_.length() : last));
  }

  void trace(Words& words) {
    require_a_past();
    screen_.trace(words.last_number("a step", timeline_.length()).value_or(1));
  }

  void prelude(Words& words) {
    static constexpr auto positions = std::to_array<std::string_view>({"on", "off"});
    const bool is_on = words.one_of(positions, "`on` or `off`") == 0;
    words.expect_end();
    timeline_.show_prelude(is_on);
    screen_.term();
  }

  void save(Words& words) {
    const std::string text = semantics::print_schedule(timeline_.schedule()) + '\n';
    const std::string path(words.rest());
    if (path.empty()) {
      std::cout << text;
      return;
    }
    if (std::error_code ignored; std::filesystem::equivalent(path, source_.file, ignored))
      throw BadCommand(path + " is the program; give the schedule another name");
    try {
      tools::write_whole(path, text);
    } catch (const tools::FileError& error) {
      throw BadCommand(error.what());
    }
    std::cout << fmt::format("Saved {}. To replay: --schedule-file {}\n",
                             grammar::counted(timeline_.length(), "step"), tools::shell_word(path));
  }

  // NOLINTNEXTLINE(readability-convert-member-functions-to-static): every command is a member.
  void help(Words& /*any topic*/) { std::cout << help_text; }

  void quit(Words& words) {
    words.expect_end();
    has_quit_ = true;
  }

  const grammar::Source& source_;
  const core::Program& program_;
  semantics::Races races_;
  Timeline timeline_;
  Screen screen_;
  Driver driver_;
  bool has_quit_ = false;
};

/// Whether reading this file has used up the input. A terminal can be read again.
bool takes_standard_input(const std::filesystem::path& path) {
  struct stat file{};
  struct stat input{};
  const bool is_input = path == "-" || (stat(path.c_str(), &file) == 0 && fstat(STDIN_FILENO, &input) == 0 &&
                                        file.st_dev == input.st_dev && file.st_ino == input.st_ino);
  return is_input && !tools::is_terminal(stdin);
}

void check_settings(const grammar::Source& source, const Settings& settings) {
  const std::string reason = "--interactive reads its commands from standard input, so ";
  if (takes_standard_input(source.name == "<stdin>" ? "-" : source.file))
    throw tools::UsageError(reason + "give the program as a FILE or with -e");
  if (takes_standard_input(settings.scheduling.schedule_file.value_or("")))
    throw tools::UsageError(reason + "the schedule cannot come from there");
  if (settings.steps_per_command == 0U)
    throw tools::UsageError("with --interactive, --steps must be at least 1");
}

}  // namespace

tools::Exit interact(const tools::Command& command, const grammar::Source& source,
                     const core::Program& program, const Settings& settings) {
  check_settings(source, settings);
  std::optional<semantics::Schedule> schedule;
  if (settings.scheduling.has_schedule()) schedule = settings.scheduling.recorded();
  const bool is_typed = tools::is_terminal(stdin);
  if (is_typed) std::cout << "Type the number of a transition to take it, or `help`.\n";
  std::clearerr(stdin);
  Stepper stepper(command, source, program, settings);
  stepper.begin(std::move(schedule));

  const std::unique_ptr<LineReader> reader = line_reader();
  tools::Exit status = tools::Exit::Success;
  for (std::uint64_t line_number = 1; !stepper.has_quit() && std::cout; ++line_number) {
    const std::optional<std::string> line = reader->read(stepper.prompt());
    if (!line) break;
    try {
      stepper.obey(Words(*line));
    } catch (const BadCommand& error) {
      command.complain(is_typed ? error.what() : fmt::format("line {}: {}", line_number, error.what()));
      if (!is_typed) status = tools::Exit::Usage;
    }
  }
  return status;
}

}  // namespace orc::stepper
