#include <algorithm>
#include <iostream>
#include <vector>

#include "tools/check_report.hpp"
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

Exit check_all(Command& command) {
  Exit worst = Exit::Success;
  for (std::size_t i = 0; i < command.program_count(); ++i) worst = std::max(worst, check(command, i));
  return worst;
}

/// As `check`, but into `file` instead of the standard streams.
Exit check_quietly(Command& command, std::size_t index, CheckedFile& file) {
  file.name = command.program_name(index);
  try {
    const Examination found = command.examine(command.read_program(index));
    file.status = found.compilation ? CheckedFile::Status::Accepted : CheckedFile::Status::Rejected;
    file.diagnostics = found.diagnostics.all();
    file.explanation = found.explanation;
    if (!found.compilation) return Exit::Rejected;
    file.type = found.compilation->type;
    return Exit::Success;
  } catch (const grammar::UnreadableFile& error) {
    file.diagnostics = {{.message = error.what()}};
    return Exit::Usage;
  }
}

Exit check_all_as_json(Command& command) {
  std::vector<CheckedFile> files(command.program_count());
  Exit worst = Exit::Success;
  for (std::size_t i = 0; i < files.size(); ++i) worst = std::max(worst, check_quietly(command, i, files[i]));
  std::cout << check_report(files);
  return worst;
}

}  // namespace
}  // namespace orc::tools

int main(int argc, char** argv) {
  using namespace orc::tools;
  Command command("orc-check", "Compiles Orc programs without running them.",
                  "  orc-check --typecheck examples/auction.orc\n"
                  "  orc-check --typecheck -e '1 | 2.5'");
  command.offer_explanation();
  std::string format;
  command.line().choice("--format", format, {"text", "json"},
                        "With json, all that is found goes to standard output, for editors");
  return command.main(argc, argv,
                      [&] { return format == "json" ? check_all_as_json(command) : check_all(command); });
}
