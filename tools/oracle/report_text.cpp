#include <fmt/format.h>

#include <algorithm>

#include "grammar/unicode.hpp"
#include "tools/oracle/case_format.hpp"
#include "tools/oracle/report.hpp"

namespace orc::oracle {
namespace {

std::string indented(std::string_view text, std::size_t most_lines = SIZE_MAX) {
  const std::vector<std::string_view> lines = split_lines(text);
  std::string result;
  for (std::size_t i = 0; i < std::min(lines.size(), most_lines); ++i)
    result += lines[i].empty() ? "\n" : fmt::format("  {}\n", lines[i]);
  return lines.size() > most_lines ? result + "  ...\n" : result;
}

std::string entry_for(const Result& result, bool verbose) {
  const std::string heading = fmt::format("{}: {}", result.name, name_of(result.finding));
  if (result.is_known_failure && result.finding == Finding::Allowed)
    return heading + ", though it is listed as a known failure\n";
  if (result.is_excused()) return verbose ? heading + ", a known failure\n" : "";
  if (result.finding <= Finding::Allowed && !verbose) return "";
  return heading + "\n" + indented(details_of(result));
}

std::string qualifications(const Report& report) {
  std::string text;
  const auto mention = [&](bool Result::* mark, std::string_view what) {
    const auto count = std::ranges::count_if(report.results, [&](const Result& result) {
      return result.*mark && (mark == &Result::needs_loose_time || result.finding == Finding::Allowed);
    });
    if (count > 0) text += fmt::format("{}: {}\n", what, count);
  };
  mention(&Result::rests_on_listing, "Allowed on the word of an OUTPUT block, as the search was cut off");
  mention(&Result::needs_loose_time, "Cases in which --loose makes the difference");
  std::map<std::string, std::size_t> reasons;
  for (const Result& result : report.results) {
    if (result.finding == Finding::Skipped) ++reasons[result.explanation];
  }
  for (const auto& [reason, count] : reasons) text += fmt::format("Skipped, as {}: {}\n", reason, count);
  for (const std::string& flag : report.stopped_by) text += fmt::format("Stopped by {}\n", flag);
  return text;
}

std::string rule_coverage(const Report& report, bool verbose) {
  const std::vector<std::string> used = report.rules(true);
  const std::vector<std::string> unused = report.rules(false);
  std::string text = fmt::format("Rules exercised: {} of {}\n", used.size(), used.size() + unused.size());
  if (used.empty()) return text;
  if (verbose) text += fmt::format("Exercised: {}\n", fmt::join(used, " "));
  if (!unused.empty()) text += fmt::format("Not exercised: {}\n", fmt::join(unused, " "));
  return text;
}

std::string totals(const Report& report) {
  std::vector<std::string> counts;
  counts.reserve(all_findings.size() + 1);
  for (const Finding finding : all_findings)
    counts.push_back(fmt::format("{} {}", report.count(finding), name_of(finding)));
  if (report.count_excused() > 0) counts.push_back(fmt::format("{} known to fail", report.count_excused()));
  const std::string shard =
      report.shard.count == 1 ? "" : fmt::format("Shard {}/{}: ", report.shard.number, report.shard.count);
  return fmt::format("{}{}\n", shard, fmt::join(counts, ", "));
}

}  // namespace

std::string visible(std::string_view text) {
  std::string shown;
  for (std::size_t offset = 0; offset < text.size();) {
    const auto [code, length, well_formed] = grammar::character_at(text, offset);
    const std::string_view bytes = text.substr(offset, length);
    const bool is_control = (code < 0x20 && code != '\n' && code != '\t') || (code >= 0x7F && code < 0xA0);
    if (well_formed && !is_control && code != 0xFFFE && code != 0xFFFF) {
      shown += bytes;
    } else {
      for (const char byte : bytes) shown += fmt::format("\\x{:02X}", static_cast<unsigned char>(byte));
    }
    offset += length;
  }
  return shown;
}

std::string details_of(const Result& result) {
  constexpr std::size_t most_lines = 10;
  std::string text;
  if (!result.program.empty())
    text += (result.saved_as.empty() ? "Program:\n" : "Shrunk to:\n") + indented(result.program);
  if (!result.output.empty()) text += "Output:\n" + indented(result.output, most_lines);
  if (!result.diagnostics.empty()) text += "Standard error:\n" + indented(result.diagnostics, most_lines);
  text += result.explanation;
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
  if (!result.saved_as.empty()) text += "Saved as: " + result.saved_as + "\n";
  if (!result.command.empty()) text += "Command: " + result.command + "\n";
  return text;
}

std::string as_text(const Report& report, bool verbose) {
  std::string text;
  for (const Result& result : report.results) text += entry_for(result, verbose);
  return visible(text + qualifications(report) + rule_coverage(report, verbose) + totals(report));
}

}  // namespace orc::oracle
