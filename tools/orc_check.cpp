#include <algorithm>
#include <iostream>

#include "tools/command.hpp"

namespace orc::tools {
namespace {

Exit check(Command& command, std::size_t index) {
  try {
    const grammar::Source& source = command.read_program(index);
    const std::optional<Compilation> compilation = command.compile(source);
    if (!compilation) return Exit::Rejected;
    if (compilation->type) {
      if (command.program_count() > 1) std::cout << source.name << ": ";
      std::cout << "Program type checks as " << *compilation->type << '\n';
    }
    return Exit::Success;
  } catch (const grammar::UnreadableFile& error) {
    command.complain(error.what());
    return Exit::Usage;
  }
}

}  // namespace
}  // namespace orc::tools

int main(int argc, char** argv) {
  using namespace orc::tools;
  Command command("orc-check", "Compiles Orc programs without running them.",
                  "  orc-check --typecheck examples/auction.orc\n"
                  "  orc-check --typecheck -e '1 | 2.5'");
  command.offer_explanation();
  return command.main(argc, argv, [&] {
    Exit worst = Exit::Success;
    for (std::size_t i = 0; i < command.program_count(); ++i) worst = std::max(worst, check(command, i));
    return worst;
  });
}
