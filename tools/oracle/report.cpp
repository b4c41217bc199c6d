#include "tools/oracle/report.hpp"

#include <algorithm>
#include <iostream>

#include "semantics/rule.hpp"
#include "tools/oracle/files.hpp"
#include "tools/whole_number.hpp"

namespace orc::oracle {

std::string_view name_of(Finding finding) {
  switch (finding) {
    case Finding::Skipped: return "skipped";
    case Finding::Allowed: return "allowed";
    case Finding::Undecided: return "undecided";
    case Finding::TimedOut: return "timed out";
    case Finding::Crashed: return "crashed";
    case Finding::Forbidden: break;
  }
  return "forbidden";
}

Shard parse_shard(const std::string& text) {
  const auto read = [](std::string_view digits) {
    return tools::parse_whole_number<std::uint32_t>(digits).value_or(0);
  };
  const std::size_t slash = text.find('/');
  const Shard shard{read(text.substr(0, slash)),
                    slash == std::string::npos ? 0 : read(text.substr(slash + 1))};
  if (shard.number == 0 || shard.number > shard.count)
    throw tools::UsageError("--shard needs I/N with I from 1 to N, not '" + text + "'");
  return shard;
}

std::size_t Report::count(Finding finding) const {
  return static_cast<std::size_t>(std::ranges::count_if(
      results, [&](const Result& result) { return result.finding == finding && !result.is_excused(); }));
}

std::size_t Report::count_excused() const {
  return static_cast<std::size_t>(std::ranges::count_if(results, &Result::is_excused));
}

std::vector<std::string> Report::rules(bool exercised) const {
  std::vector<std::string> names;
  for (const semantics::RuleEntry& rule : semantics::all_rules) {
    const std::string name(rule.name);
    const auto uses_it = [&](const Result& result) { return result.rules.contains(name); };
    if (std::ranges::any_of(results, uses_it) == exercised) names.push_back(name);
  }
  return names;
}

tools::Exit Report::exit_status() const {
  if (std::ranges::any_of(results, &Result::fails)) return tools::Exit::Rejected;
  // One shard of many may well have nothing to do.
  const bool has_judged_nothing = shard.count == 1 && count(Finding::Skipped) == results.size();
  return count(Finding::Undecided) > 0 || has_judged_nothing ? tools::Exit::Limit : tools::Exit::Success;
}

ReportFlags::ReportFlags(tools::CommandLine& line) {
  line.text("--json", "FILE", json_, "Write the report as JSON too; - puts it in place of the summary");
  line.text("--junit", "FILE", junit_, "The same for JUnit XML");
  line.flag("-v,--verbose", verbose_, "List every case, and the rules that were exercised");
}

void ReportFlags::check() const {
  if (json_ && json_ == junit_) throw tools::UsageError("--json and --junit need different files");
  for (const auto& file : {json_, junit_}) {
    if (file && file != "-") require_writable(*file);
  }
}

tools::Exit ReportFlags::publish(const Report& report) const {
  const auto write = [](const std::string& file, const std::string& text) {
    if (file != "-") return write_whole(file, text);
    std::cout << text;
  };
  if (json_ != "-" && junit_ != "-") std::cout << as_text(report, verbose_) << std::flush;
  if (json_) write(*json_, as_json(report));
  if (junit_) write(*junit_, as_junit(report));
  return report.exit_status();
}

}  // namespace orc::oracle
