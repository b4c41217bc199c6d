#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "grammar/unicode.hpp"
#include "tools/oracle/files.hpp"
#include "tools/oracle/report.hpp"

namespace orc::oracle {
namespace {

using ReportJson = nlohmann::ordered_json;

constexpr int report_version = 1;

/// Each is written only if it is not empty.
constexpr std::array text_fields{
    std::pair{"explanation", &Result::explanation}, std::pair{"command", &Result::command},
    std::pair{"output", &Result::output},           std::pair{"stderr", &Result::diagnostics},
    std::pair{"program", &Result::program},         std::pair{"saved_as", &Result::saved_as}};

/// Each is written only if it is true.
constexpr std::array mark_fields{std::pair{"rests_on_listing", &Result::rests_on_listing},
                                 std::pair{"needs_loose_time", &Result::needs_loose_time},
                                 std::pair{"known_failure", &Result::is_known_failure}};

std::string key_of(Finding finding) {
  std::string key(name_of(finding));
  std::ranges::replace(key, ' ', '_');
  return key;
}

/// JSON can hold any character, but no other bytes.
std::string json_text(const std::string& text) {
  return grammar::find_malformed(text) ? visible(text) : text;
}

ReportJson json_of(const Result& result) {
  ReportJson entry{{"index", result.index},
                   {"name", json_text(result.name)},
                   {"verdict", key_of(result.finding)},
                   {"seconds", std::round(result.seconds * 1000) / 1000}};
  for (const auto& [key, field] : text_fields) {
    if (!(result.*field).empty()) entry[key] = json_text(result.*field);
  }
  for (const auto& [key, field] : mark_fields) {
    if (result.*field) entry[key] = true;
  }
  entry["rules"] = result.rules;
  return entry;
}

std::uint64_t whole_number(const ReportJson& number) {
  if (!number.is_number_unsigned()) throw FileError("a whole number is missing");
  return number;
}

Result result_from(const ReportJson& entry) {
  const auto* const finding = std::ranges::find(all_findings, entry.at("verdict").get<std::string>(), key_of);
  if (finding == all_findings.end()) throw FileError("it has an unknown verdict");
  Result result{.finding = *finding,
                .index = whole_number(entry.at("index")),
                .name = entry.at("name"),
                .seconds = entry.at("seconds"),
                .rules = entry.at("rules")};
  for (const auto& [key, field] : text_fields) result.*field = entry.value(key, "");
  for (const auto& [key, field] : mark_fields) result.*field = entry.value(key, false);
  return result;
}

Report report_from(const ReportJson& json) {
  if (json.at("version") != report_version) throw FileError("its version is not 1");
  Report report{
      .subcommand = json.at("subcommand"),
      .settings = json.at("settings"),
      .shard = {whole_number(json.at("shard").at("number")), whole_number(json.at("shard").at("count"))},
      .stopped_by = json.at("stopped_by")};
  if (report.shard.number == 0 || report.shard.number > report.shard.count)
    throw FileError("its shard is out of range");
  for (const ReportJson& entry : json.at("results")) {
    const Result& result = report.results.emplace_back(result_from(entry));
    if (result.index % report.shard.count + 1 != report.shard.number)
      throw FileError("its results are not those of its shard");
  }
  return report;
}

}  // namespace

std::string as_json(const Report& report) {
  ReportJson json{{"version", report_version},
                  {"subcommand", report.subcommand},
                  {"settings", ReportJson::object()},
                  {"shard", {{"number", report.shard.number}, {"count", report.shard.count}}},
                  {"stopped_by", report.stopped_by}};
  for (const auto& [name, value] : report.settings) json["settings"][name] = json_text(value);
  for (const Finding finding : all_findings) json["counts"][key_of(finding)] = report.count(finding);
  json["counts"]["known_failures"] = report.count_excused();
  json["rules"]["exercised"] = report.rules(true);
  json["rules"]["not_exercised"] = report.rules(false);
  ReportJson& results = json["results"] = ReportJson::array();
  for (const Result& result : report.results) results.push_back(json_of(result));
  return json.dump(1) + "\n";
}

Report read_report(const std::string& file) {
  const std::string text = read_whole(file);
  const auto refusal = [&](std::string_view reason) {
    return FileError(fmt::format("'{}' is not a report of orc-oracle: {}", file, reason));
  };
  try {
    return report_from(ReportJson::parse(text));
  } catch (const ReportJson::parse_error& error) {
    throw refusal(fmt::format("it is not JSON, at byte {}", error.byte));
  } catch (const ReportJson::exception&) {
    throw refusal("a field is missing, or has the wrong type");
  } catch (const FileError& error) {
    throw refusal(error.what());
  }
}

}  // namespace orc::oracle
