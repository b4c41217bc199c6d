#include <fmt/core.h>

#include <algorithm>

#include "tools/oracle/files.hpp"
#include "tools/oracle/report.hpp"
#include "tools/oracle/subcommands.hpp"

namespace orc::oracle {
namespace {

/// What shows that two reports are not shards of one run.
std::optional<std::string> difference_between(const Report& one, const Report& other) {
  if (one.subcommand != other.subcommand) return "subcommand";
  if (one.shard.count != other.shard.count) return "number of shards";
  std::vector<std::pair<std::string, std::string>> differences;
  std::ranges::set_symmetric_difference(one.settings, other.settings, std::back_inserter(differences));
  if (differences.empty()) return std::nullopt;
  return visible(differences.front().first);
}

Report merged(const std::vector<std::string>& files) {
  if (files.empty()) throw tools::UsageError("no reports: give the JSON file of each shard");
  std::optional<Report> whole;
  std::map<std::uint64_t, std::string> file_of_shard;
  for (const std::string& file : files) {
    Report part = read_report(file);
    if (!whole) whole = {.subcommand = part.subcommand, .settings = part.settings, .shard = part.shard};
    if (const auto difference = difference_between(*whole, part)) {
      throw FileError(fmt::format("'{}' and '{}' are not of one run: they differ in their {}", files.front(),
                                  file, *difference));
    }
    if (const auto [earlier, is_new] = file_of_shard.emplace(part.shard.number, file); !is_new) {
      throw FileError(fmt::format("'{}' and '{}' are both shard {}/{}", earlier->second, file,
                                  part.shard.number, part.shard.count));
    }
    whole->stopped_by.merge(part.stopped_by);
    std::ranges::move(part.results, std::back_inserter(whole->results));
  }
  for (std::uint64_t number = 1; number <= whole->shard.count; ++number) {
    if (!file_of_shard.contains(number))
      throw FileError(fmt::format("the report of shard {}/{} is missing", number, whole->shard.count));
  }
  whole->shard = {};
  std::ranges::sort(whole->results, {}, &Result::index);
  return *whole;
}

}  // namespace

int merge_main(int argc, char** argv) {
  tools::Command command("orc-oracle merge", "Joins the JSON reports of all the shards of one run.",
                         "  orc-oracle merge shard-*.json --junit all.xml", tools::Command::Operands::Own);
  std::vector<std::string> files;
  command.line().texts("REPORT", "", files, "What --json wrote for one shard");
  ReportFlags destination(command.line());
  return command.main(argc, argv, [&] {
    destination.check();
    return destination.publish(merged(files));
  });
}

}  // namespace orc::oracle
