#include <fmt/core.h>

#include <iostream>
#include <set>

#include "grammar/wording.hpp"
#include "tools/oracle/case_writer.hpp"
#include "tools/oracle/files.hpp"
#include "tools/oracle/program_source.hpp"
#include "tools/oracle/reference.hpp"
#include "tools/oracle/subcommands.hpp"

namespace orc::oracle {
namespace {

struct GenerateFlags {
  explicit GenerateFlags(tools::CommandLine& line) : programs(line), search(line) {
    line.text("DIR", "", folder, "Where the cases go; it is made if need be");
    line.number("--count", count, "How many cases to write (default 100)");
  }

  ProgramFlags programs;
  SearchFlags search;
  std::optional<std::string> folder;
  std::optional<std::uint64_t> count;
};

tools::Exit generate_suite(tools::Command& command, const GenerateFlags& flags) {
  if (!flags.folder) throw tools::UsageError("no folder: give the DIR for the cases");
  if (flags.count == 0U) throw tools::UsageError("--count must be at least 1");
  const std::uint64_t wanted = flags.count.value_or(100);
  const ProgramSource programs(flags.programs, *command.options().dialect);
  const verify::Limits limits = flags.search.limits();
  make_folder(*flags.folder);

  constexpr std::uint64_t most_misses_in_a_row = 1000;
  std::set<std::string> seen;
  std::uint64_t written = 0;
  for (std::uint64_t index = 0, misses = 0; written < wanted && misses < most_misses_in_a_row; ++index) {
    ++misses;
    const std::string program = programs.program(index).text;
    if (!seen.insert(program).second) continue;
    const WrittenCase made = write_case(program, *command.options().dialect, command.options(), limits);
    if (!made.is_exact) continue;
    write_whole(std::filesystem::path(*flags.folder) / programs.name_of(index), made.text);
    ++written;
    misses = 0;
  }
  std::cout << fmt::format("Wrote {}\n", grammar::counted(written, "case"));
  if (written == wanted) return tools::Exit::Success;
  command.complain(
      "found no more programs whose outputs can be listed; --max-states or more --features may help");
  return tools::Exit::Limit;
}

}  // namespace

int generate_main(int argc, char** argv) {
  tools::Command command(
      "orc-oracle generate", "Writes generated cases, each with exactly its allowed outputs.",
      "  orc-oracle generate --count 500 --features combinators,functions suite/" + describe_features(),
      tools::Command::Operands::Own);
  GenerateFlags flags(command.line());
  return command.main(argc, argv, [&] { return generate_suite(command, flags); });
}

}  // namespace orc::oracle
