#include "tools/command.hpp"

#include <unistd.h>

#include <cstdlib>
#include <iostream>
#include <new>
#include <sstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "grammar/deep_stack.hpp"
#include "grammar/dialect.hpp"
#include "orc/program.hpp"
#include "tools/exhaustion.hpp"
#include "tools/standard_output.hpp"

namespace orc::tools {
namespace {

/// As in the original, one argument may hold several entries with `:` between them.
std::vector<std::string> entries_of(const std::vector<std::string>& lists) {
  std::vector<std::string> entries;
  for (const std::string& list : lists) {
    std::istringstream stream(list);
    const char separator = list.starts_with("file:") ? '\0' : ':';
    for (std::string entry; std::getline(stream, entry, separator);) {
      if (!entry.empty()) entries.push_back(entry);
    }
  }
  return entries;
}

std::vector<std::string> dialect_names() {
  std::vector<std::string> names;
  for (const grammar::Dialect& dialect : grammar::dialects()) names.emplace_back(dialect.name);
  return names;
}

}  // namespace

bool is_terminal(std::FILE* stream) {
  return isatty(fileno(stream)) == 1;
}

bool wants_colour(std::FILE* stream) {
  const char* refusal = std::getenv("NO_COLOR");
  return is_terminal(stream) && (refusal == nullptr || *refusal == '\0');
}

std::string shell_word(const std::string& word) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/@";
  if (!word.empty() && word.find_first_not_of(plain) == std::string::npos) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

Command::Command(std::string name, const std::string& purpose, const std::string& examples, Operands operands)
    : name_(std::move(name)), operands_(operands), line_(name_, purpose, examples) {
  if (operands == Operands::Programs) {
    line_.texts("FILE", "", files_, "The program; - reads standard input");
    line_.text("-e", "TEXT", inline_text_, "The program itself, instead of a file");
    line_.flag("--typecheck", typecheck_, "Check the program's types");
  }
  line_.choice("--dialect", dialect_, dialect_names(), "The version of Orc");
  line_.texts("-I,--include-path", "DIR", include_path_,
              "Where includes are looked up, relative to the including file (default .)");
  line_.texts("--additional-includes", "FILE", additional_includes_,
              "Declarations to put between the prelude and the program");
  line_.texts("--plugin", "FILE", plugins_, "A shared library with sites that `import site` can name");
  line_.flag("--noprelude", no_prelude_, "Leave out the prelude");
  line_.flag("--no-recursion-warn", no_recursion_warnings_, "Do not warn of unguarded recursion");
}

void Command::offer_explanation() {
  line_.flag("--explain", explain_,
             "Print the types of the declarations and how type arguments are inferred; implies --typecheck");
}

void Command::offer_sandbox() {
  line_.flag("--sandbox", sandbox_, "Refuse the network, processes and plug-ins");
}

int Command::main(int argc, char** argv, const std::function<Exit()>& work) {
#ifdef __GLIBC__
  // The work runs on a second thread, whose own arena would grow by one system call a page.
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TOP_PAD, 1 << 22);
#endif
  StandardOutput output;
  report_exhaustion();
  Exit status = Exit::Success;
  grammar::on_deep_stack([&] { status = parse_and_work({argv, static_cast<std::size_t>(argc)}, work); });
  return static_cast<int>(output.finish(name_) ? status : Exit::Usage);
}

Exit Command::parse_and_work(std::span<char*> arguments, const std::function<Exit()>& work) {
  invocation_ = name_;
  for (const char* argument : arguments.subspan(1)) invocation_ += " " + shell_word(argument);
  try {
    if (!line_.parse(arguments)) return Exit::Success;
    if (operands_ == Operands::Programs && program_count() == 0)
      throw UsageError("no program: give a FILE, or -e TEXT");
    apply_shared_options();
    load_plugins();
    return work();
  } catch (const UsageError& error) {
    complain(std::string(error.what()) + "\nTry '" + name_ + " --help'.");
  } catch (const grammar::UnreadableFile& error) {
    complain(error.what());
  } catch (const embed::Error& error) {
    complain(error.what());
  } catch (const std::invalid_argument& error) {
    complain(error.what());
  } catch (const std::bad_alloc&) {
    complain("out of memory: the system gives no more");
    return Exit::Limit;
  } catch (const std::exception& fault) {
    complain(std::string("internal error, so nothing is decided: ") + fault.what());
    return Exit::Limit;
  }
  return Exit::Usage;
}

void Command::apply_shared_options() {
  const std::vector<std::string> directories = entries_of(include_path_);
  if (!directories.empty()) options_.include_path.assign(directories.begin(), directories.end());
  options_.additional_includes = entries_of(additional_includes_);
  options_.dialect = grammar::find_dialect(dialect_);
  typecheck_ |= explain_;
  if (typecheck_ && !options_.dialect->syntax.has_types) {
    throw UsageError("Orc " + dialect_ + " has no types, so " + (explain_ ? "--explain" : "--typecheck") +
                     " cannot be used with it");
  }
  options_.prelude = !no_prelude_;
  options_.recursion_warnings = !no_recursion_warnings_;
}

void Command::load_plugins() {
  if (sandbox_ && !plugins_.empty()) throw UsageError("--sandbox refuses plug-ins, which can do anything");
  for (const std::string& file : plugins_)
    handlers_.merge(declare_sites(embed::load_plugin(file), options_.catalog));
}

std::string Command::program_name(std::size_t index) const {
  if (index >= files_.size()) return "<command line>";
  return files_[index] == "-" ? "<stdin>" : files_[index];
}

const grammar::Source& Command::read_program(std::size_t index) {
  if (index < files_.size()) return read_file(files_[index]);
  return sources_.add(
      {.name = program_name(index), .text = *inline_text_, .directory = ".", .dialect = options_.dialect});
}

const grammar::Source& Command::read_only_program() {
  if (program_count() > 1) throw UsageError("give only one program");
  return read_program(0);
}

std::string Command::take_last_file() {
  std::string file = std::move(files_.back());
  files_.pop_back();
  return file;
}

Examination Command::examine(const grammar::Source& source) {
  Examination found;
  found.compilation = tools::compile(source, options_, typecheck_, sources_, found.diagnostics,
                                     explain_ ? &found.explanation : nullptr);
  return found;
}

std::optional<Compilation> Command::compile(const grammar::Source& source) {
  Examination found = examine(source);
  std::cout << found.explanation;
  for (const grammar::Diagnostic& diagnostic : found.diagnostics.all()) report(diagnostic);
  return std::move(found.compilation);
}

std::string Command::program_arguments() const {
  std::string words = options_.dialect == &grammar::default_dialect() ? "" : "--dialect " + dialect_ + " ";
  if (no_prelude_) words += "--noprelude ";
  for (const std::string& entry : include_path_) words += "-I " + shell_word(entry) + " ";
  for (const std::string& entry : additional_includes_)
    words += "--additional-includes " + shell_word(entry) + " ";
  for (const std::string& file : plugins_) words += "--plugin " + shell_word(file) + " ";
  return words + (inline_text_ ? "-e " + shell_word(*inline_text_) : shell_word(files_.front()));
}

void Command::report(const grammar::Diagnostic& diagnostic) const {
  std::cerr << grammar::render(diagnostic, wants_colour(stderr));
}

void Command::complain(const std::string& message) const {
  std::cerr << name_ << ": " << message << '\n';
}

}  // namespace orc::tools
