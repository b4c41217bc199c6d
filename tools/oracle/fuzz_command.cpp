#include "tools/oracle/campaign.hpp"
#include "tools/oracle/case_writer.hpp"
#include "tools/oracle/program_source.hpp"
#include "tools/oracle/subcommands.hpp"
#include "verify/generate/shrink.hpp"

namespace orc::oracle {
namespace {

constexpr std::uint64_t default_fuzz_count = 1000;

struct FuzzFlags {
  explicit FuzzFlags(tools::CommandLine& line) : campaign(line), programs(line) {
    line.number("--count", count,
                "Try this many programs, over all shards (default 1000, or no end with --time)");
    line.text("--time", "SECONDS", seconds, "Start no program after this long");
    line.number("--max-failures", most_failures, "Stop at this many failures; 0 never does (default 1)");
    line.text("--save", "DIR", folder, "Where shrunk failures are saved as cases (default orc-failures)");
  }

  CampaignFlags campaign;
  ProgramFlags programs;
  std::optional<std::uint64_t> count, most_failures;
  std::optional<std::string> seconds, folder;
};

class Fuzzing {
 public:
  Fuzzing(const Campaign& campaign, const FuzzFlags& flags)
      : campaign_(campaign),
        flags_(flags),
        programs_(flags.programs, campaign.court().dialect),
        folder_(flags.folder.value_or("orc-failures")) {}

  [[nodiscard]] Report run() const {
    if (flags_.count == 0U) throw tools::UsageError("--count must be at least 1");
    Plan plan{.cases = flags_.count.value_or(flags_.seconds ? INT64_MAX : default_fuzz_count),
              .most_failures = flags_.most_failures == 0U ? UINT64_MAX : flags_.most_failures.value_or(1),
              .attempt = [&](std::uint64_t index) { return try_text(index, programs_.program(index).text); }};
    if (flags_.seconds) plan.time = parse_seconds("--time", *flags_.seconds);
    require_writable(std::filesystem::exists(folder_) ? folder_ / programs_.name_of(0)
                                                      : first_missing_folder());

    Report report = campaign_.run("fuzz", plan);
    for (Result& result : report.results) {
      if (result.fails()) result = shrunk_and_saved(result);
    }
    report.settings["seed"] = std::to_string(programs_.seed());
    report.settings["features"] = programs_.feature_names();
    report.settings["count"] = std::to_string(plan.cases);
    return report;
  }

 private:
  [[nodiscard]] std::filesystem::path first_missing_folder() const {
    std::filesystem::path missing = folder_;
    while (missing.has_parent_path() && !std::filesystem::exists(missing.parent_path()))
      missing = missing.parent_path();
    return missing;
  }

  [[nodiscard]] Result try_text(std::uint64_t index, const std::string& text) const {
    const Scratch folder(campaign_.scratch().path());
    const std::string name = programs_.name_of(index);
    const std::filesystem::path file = folder.write(name, text);
    Result result = try_case(campaign_.court(), {.name = name, .text = text, .file = file}, {});
    result.index = index;
    result.name = name;
    if (result.finding > Finding::Allowed) result.program = text;
    // The file will be gone, so the command is of use only with the case that is saved.
    const std::string saved = tools::shell_word(std::filesystem::absolute(folder_ / name).string());
    for (std::size_t at = 0; (at = result.command.find(file.string(), at)) != std::string::npos;
         at += saved.size())
      result.command.replace(at, file.string().size(), saved);
    if (!result.fails()) result.command.clear();
    return result;
  }

  [[nodiscard]] Result shrunk_and_saved(const Result& failure) const {
    // Each trial that still times out takes the whole time limit.
    constexpr std::size_t trials_of_a_hang = 25;
    std::map<std::string, Result> failures;
    const auto still_fails = [&](const std::string& text) {
      Result result = try_text(failure.index, text);
      return result.finding == failure.finding && failures.emplace(text, std::move(result)).second;
    };
    const std::string smallest = verify::shrink(
        programs_.program(failure.index), still_fails,
        failure.finding == Finding::TimedOut ? trials_of_a_hang : verify::default_shrinking_trials);
    Result result = failures.contains(smallest) ? failures.at(smallest) : failure;
    result.seconds = failure.seconds;

    const Court& court = campaign_.court();
    result.saved_as = (folder_ / result.name).string();
    make_folder(folder_);
    write_whole(result.saved_as, write_case(result.program, court.dialect, court.options, court.limits).text);
    return result;
  }

  const Campaign& campaign_;
  const FuzzFlags& flags_;
  ProgramSource programs_;
  std::filesystem::path folder_;
};

}  // namespace

int fuzz_main(int argc, char** argv) {
  tools::Command command(
      "orc-oracle fuzz",
      "Runs another implementation on generated programs, and shrinks one that it gets wrong.",
      "  orc-oracle fuzz --impl 'my-orc {}' --features combinators\n"
      "  orc-oracle fuzz --impl 'my-orc {}' --loose --seed 7 --time 600 --max-failures 5" +
          describe_features(),
      tools::Command::Operands::Own);
  FuzzFlags flags(command.line());
  return campaign_main(command, flags.campaign, argc, argv,
                       [&](const Campaign& campaign) { return Fuzzing(campaign, flags).run(); });
}

}  // namespace orc::oracle
