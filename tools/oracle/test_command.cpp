#include <fmt/format.h>

#include "grammar/unicode.hpp"
#include "tools/oracle/campaign.hpp"
#include "tools/oracle/subcommands.hpp"
#include "tools/oracle/suite.hpp"
#include "tools/oracle/word_list.hpp"

namespace orc::oracle {
namespace {

struct TestFlags {
  explicit TestFlags(tools::CommandLine& line) : campaign(line) {
    line.texts("PATH", "", paths, "Cases, or folders of them (default: the cases that come with the oracle)");
    line.text("--checker", "COMMAND", campaign.implementation.checker,
              "The shell command that only compiles {}, for REJECTED and TYPE; it may use {typecheck}");
    line.text("--known-failures", "FILE", known_failures, "A list of cases whose failure is not counted");
    line.texts("--without", "NEED,...", lacking, "Skip the cases that NEED any of these");
  }

  CampaignFlags campaign;
  std::vector<std::string> paths;
  std::optional<std::string> known_failures;
  std::vector<std::string> lacking;
};

Report test_suite(const Campaign& campaign, const TestFlags& flags) {
  const std::vector<SuiteEntry> suite = read_suite(flags.paths);
  const std::string known_failures =
      flags.known_failures ? grammar::to_nfc(read_whole(*flags.known_failures)) : "";
  const std::set<std::string> lacking = words_of(flags.lacking);

  const auto try_or_skip = [&](const SuiteEntry& entry) -> Result {
    for (const std::string& need : entry.expected.needs) {
      if (lacking.contains(need)) return {.explanation = "the case needs " + need};
    }
    return try_case(campaign.court(), entry.source, entry.expected);
  };
  const auto attempt = [&](std::uint64_t index) {
    const SuiteEntry& entry = suite[index];
    Result result = try_or_skip(entry);
    result.name = entry.name;
    result.is_known_failure = is_on_list(known_failures, entry.source.file);
    return result;
  };
  Report report = campaign.run("test", {.cases = suite.size(), .attempt = attempt});
  report.settings["cases"] = fingerprint_of(suite);
  report.settings["without"] = fmt::to_string(fmt::join(lacking, ","));
  report.settings["known-failures"] = known_failures;
  return report;
}

}  // namespace

int test_main(int argc, char** argv) {
  tools::Command command("orc-oracle test", "Runs another implementation on cases, and judges each run.",
                         "  orc-oracle test --impl 'my-orc {}'\n"
                         "  orc-oracle test --impl 'my-orc {}' --checker 'my-orc --check {typecheck} {}' \\\n"
                         "      --loose --known-failures known.txt --junit report.xml cases/",
                         tools::Command::Operands::Own);
  TestFlags flags(command.line());
  return campaign_main(command, flags.campaign, argc, argv,
                       [&](const Campaign& campaign) { return test_suite(campaign, flags); });
}

}  // namespace orc::oracle
