#include <fmt/core.h>

#include <iostream>
#include <string_view>
#include <vector>

#include "tools/command.hpp"
#include "tools/oracle/subcommands.hpp"
#include "tools/standard_output.hpp"

namespace orc::oracle {
namespace {

struct Subcommand {
  std::string_view name;
  int (*main)(int, char**);
  std::string_view purpose;
};

std::vector<Subcommand> subcommands() {
  return {
      {"judge", judge_main, "Decide whether the semantics allows an observed run"},
      {"test", test_main, "Run an implementation on cases, and judge it"},
      {"fuzz", fuzz_main, "The same on generated programs, shrinking what fails"},
      {"generate", generate_main, "Write generated cases with their exact outputs"},
      {"merge", merge_main, "Join the reports of shards"},
  };
}

void print_help() {
  std::cout << "Holds other implementations of Orc to the semantics.\n"
               "Usage: orc-oracle SUBCOMMAND [OPTIONS]\n\nSubcommands:\n";
  for (const Subcommand& subcommand : subcommands())
    std::cout << fmt::format("  {:<10}{}\n", subcommand.name, subcommand.purpose);
  std::cout << "\nEach has its own --help.\n\nExamples:\n"
               "  my-orc program.orc | orc-oracle judge program.orc -\n"
               "  orc-oracle test --impl 'my-orc {}'\n"
               "  orc-oracle fuzz --impl 'my-orc {}' --count 1000\n";
}

tools::Exit answer_without_subcommand(std::string_view word) {
  tools::StandardOutput output;
  if (word == "--help" || word == "-h") {
    print_help();
  } else if (word == "--version") {
    std::cout << "orc-oracle " ORC_VERSION "\n";
  } else {
    std::cerr << "orc-oracle: "
              << (word.empty() ? "no subcommand" : fmt::format("'{}' is not a subcommand", word))
              << "\nTry 'orc-oracle --help'.\n";
    return tools::Exit::Usage;
  }
  return output.finish("orc-oracle") ? tools::Exit::Success : tools::Exit::Usage;
}

}  // namespace
}  // namespace orc::oracle

int main(int argc, char** argv) {
  using namespace orc::oracle;
  const std::string_view word = argc > 1 ? argv[1] : "";
  for (const Subcommand& subcommand : subcommands()) {
    if (subcommand.name == word) return subcommand.main(argc - 1, argv + 1);
  }
  return static_cast<int>(answer_without_subcommand(word));
}
