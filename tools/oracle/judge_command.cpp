#include <fmt/core.h>

#include <iostream>

#include "grammar/encoding.hpp"
#include "tools/command.hpp"
#include "tools/limit_flags.hpp"
#include "tools/oracle/subcommands.hpp"
#include "verify/judge.hpp"

namespace orc::oracle {
namespace {

using tools::Exit;
using tools::UsageError;

class JudgeCommand {
 public:
  JudgeCommand() {
    tools::CommandLine& line = command_.line();
    line.flag("--prefix", is_prefix_, "The run was cut short, so its output may go on");
    line.flag("--loose", options_.loose_time,
              "Let timers fire while other steps are pending, as real ones do");
    line.number("--errors", errors_, "The run reported this many run-time errors");
    line.choice("--end", end_, {"halted", "blocked"}, "How the run ended");
  }

  int main(int argc, char** argv) {
    return command_.main(argc, argv, [&] { return run(); });
  }

 private:
  Exit run() {
    if (is_prefix_ && end_) throw UsageError("a run that was cut short has no end; give --prefix or --end");
    const verify::Limits limits = limit_flags_.limits();
    if (command_.program_count() != 2)
      throw UsageError(
          "give one program, and then the file OBSERVED with its output, or - for standard input");
    const std::string observed = command_.take_last_file();
    const grammar::Source& source = command_.read_only_program();
    if (observed == "-" && source.name == "<stdin>")
      throw UsageError("standard input can give the program or its output, but not both");
    const grammar::Source& output = command_.read_file(observed);
    const std::optional<tools::Compilation> compilation = command_.compile(source);
    if (!compilation) throw UsageError("the program does not compile, so it has no runs to judge");
    verify::Budget budget(limits);
    const verify::Verdict verdict = judge_output(*compilation->program, output.text, budget);
    if (verdict.finding != verify::Verdict::Finding::Allowed && blames_encoding(output)) return Exit::Usage;
    return announce(verdict);
  }

  /// In a file with no LF, a CR may be what the program printed, or the end of a line.
  verify::Verdict judge_output(const core::Program& program, std::string_view output,
                               verify::Budget& budget) const {
    const std::string literal = grammar::without_crlf(output);
    const std::string as_lines = grammar::with_line_feeds(output);
    verify::Verdict verdict = verify::judge(program, {literal, errors_, end()}, options_, budget);
    if (verdict.finding != verify::Verdict::Finding::Forbidden || as_lines == literal) return verdict;
    return verify::judge(program, {as_lines, errors_, end()}, options_, budget);
  }

  /// Says so if the output is not text, which may be the fault of whatever saved it and not of the run.
  [[nodiscard]] bool blames_encoding(const grammar::Source& output) const {
    const std::optional<grammar::Diagnostic> fault = grammar::encoding_fault(output);
    // A cut may fall in the middle of a character.
    if (!fault || (is_prefix_ && fault->span.end == output.text.size())) return false;
    command_.report(*fault);
    return true;
  }

  [[nodiscard]] verify::Observation::End end() const {
    using End = verify::Observation::End;
    if (!end_) return is_prefix_ ? End::CutShort : End::Either;
    return end_ == "halted" ? End::Halted : End::Blocked;
  }

  [[nodiscard]] Exit announce(const verify::Verdict& verdict) const {
    using Finding = verify::Verdict::Finding;
    if (verdict.finding != Finding::Allowed) {
      const bool is_forbidden = verdict.finding == Finding::Forbidden;
      std::cout << (is_forbidden ? "Forbidden.\n" : "Undecided.\n") << verdict.explanation;
      return is_forbidden ? Exit::Rejected : Exit::Limit;
    }
    std::cout << "Allowed.\n" << verdict.explanation;
    if (verdict.witness) {
      std::cout << fmt::format("To see such a run: orc-run --schedule {} {}\n",
                               semantics::print_schedule(*verdict.witness), command_.program_arguments());
    } else {
      std::cout << "No schedule replays the run, which needs loose time or a particular UUID or fraction.\n";
    }
    return Exit::Success;
  }

  tools::Command command_{"orc-oracle judge",
                          "Decides whether the semantics allows a run of a program. The last FILE, OBSERVED, "
                          "holds the run's standard output.\nThe status is 0 if it is allowed, 1 if it is "
                          "forbidden, and 4 if that is undecided.",
                          "  orc-oracle judge program.orc output.txt\n"
                          "  my-orc program.orc | orc-oracle judge --loose program.orc -\n"
                          "  my-orc endless.orc | head -n 100 | orc-oracle judge --prefix endless.orc -"};
  verify::JudgeOptions options_;
  tools::LimitFlags limit_flags_{command_.line()};
  bool is_prefix_ = false;
  std::optional<std::uint64_t> errors_;
  std::optional<std::string> end_;
};

}  // namespace

int judge_main(int argc, char** argv) {
  return JudgeCommand().main(argc, argv);
}

}  // namespace orc::oracle
