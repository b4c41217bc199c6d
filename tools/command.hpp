#pragma once

// What all commands share: options, compiling, diagnostics and exit statuses.

#include <cstdint>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tools/command_line.hpp"
#include "tools/compile.hpp"
#include "tools/user_sites.hpp"

namespace orc::tools {

enum class Exit : std::uint8_t { Success = 0, Rejected = 1, Usage = 2, Blocked = 3, Limit = 4 };

bool is_terminal(std::FILE* stream);
bool wants_colour(std::FILE* stream);

/// Quoted for a POSIX shell, if it needs that.
std::string shell_word(const std::string& word);

/// All that compiling a program has to show.
struct Examination {
  std::optional<Compilation> compilation;  ///< Nothing if the program is rejected.
  grammar::Diagnostics diagnostics;
  std::string explanation;
};

class Command {
 public:
  enum class Operands : std::uint8_t {
    Programs,  ///< At least one FILE, or -e TEXT; and --typecheck.
    Own,       ///< The command declares them itself.
  };

  Command(std::string name, const std::string& purpose, const std::string& examples,
          Operands operands = Operands::Programs);

  CommandLine& line() { return line_; }
  core::Options& options() { return options_; }

  /// Adds --sandbox, which the command must honour. Plug-ins are refused here.
  void offer_sandbox();
  [[nodiscard]] bool is_sandboxed() const { return sandbox_; }
  /// Of the sites of the plug-ins.
  [[nodiscard]] const Handlers& handlers() const { return handlers_; }

  /// Adds --explain, with which `compile` prints what the typechecker found.
  void offer_explanation();

  /// Parses the arguments and does the work. Gives the exit status.
  int main(int argc, char** argv, const std::function<Exit()>& work);

  /// The programs that the command line names, one at a time.
  [[nodiscard]] std::size_t program_count() const { return files_.size() + (inline_text_ ? 1 : 0); }
  [[nodiscard]] std::string program_name(std::size_t index) const;
  const grammar::Source& read_program(std::size_t index);
  const grammar::Source& read_only_program();
  /// For a command whose last FILE is not a program. There must be one.
  std::string take_last_file();
  const grammar::Source& read_file(const std::string& path) { return sources_.read(path, *options_.dialect); }

  /// Compiles, and prints nothing.
  Examination examine(const grammar::Source& source);
  /// Prints the diagnostics, and gives nothing if the program is rejected.
  std::optional<Compilation> compile(const grammar::Source& source);

  void report(const grammar::Diagnostic& diagnostic) const;
  /// For what has no place in a program.
  void complain(const std::string& message) const;
  /// The arguments with which another command gets the same program.
  [[nodiscard]] std::string program_arguments() const;
  /// The command line as it was given.
  [[nodiscard]] const std::string& invocation() const { return invocation_; }

 private:
  Exit parse_and_work(std::span<char*> arguments, const std::function<Exit()>& work);
  void apply_shared_options();
  void load_plugins();

  std::string name_;
  Operands operands_;
  std::string invocation_;
  CommandLine line_;
  core::Options options_;
  grammar::Sources sources_;
  Handlers handlers_;

  std::vector<std::string> files_;
  std::optional<std::string> inline_text_;
  std::string dialect_;
  std::vector<std::string> include_path_;
  std::vector<std::string> additional_includes_;
  std::vector<std::string> plugins_;
  bool sandbox_ = false;
  bool typecheck_ = false;
  bool explain_ = false;
  bool no_prelude_ = false;
  bool no_recursion_warnings_ = false;
};

}  // namespace orc::tools
