#include "tools/check_report.hpp"

#include <nlohmann/json.hpp>
#include <string_view>

namespace orc::tools {
namespace {

using Json = nlohmann::ordered_json;

std::string_view name_of(CheckedFile::Status status) {
  switch (status) {
    case CheckedFile::Status::Accepted: return "accepted";
    case CheckedFile::Status::Rejected: return "rejected";
    case CheckedFile::Status::Unreadable: return "unreadable";
  }
  return {};
}

Json json_of(grammar::Span span) {
  if (span.source == nullptr) return nullptr;
  const grammar::Position start = grammar::position_of(span);
  const grammar::Position end = grammar::position_of({span.source, span.end, span.end});
  return {{"file", span.source->name}, {"line", start.line},       {"column", start.column},
          {"end_line", end.line},      {"end_column", end.column}, {"offset", span.begin},
          {"end_offset", span.end}};
}

Json json_of(const grammar::Diagnostic& diagnostic) {
  return {{"severity", diagnostic.severity == grammar::Severity::Warning ? "warning" : "error"},
          {"message", diagnostic.message},
          {"notes", diagnostic.notes},
          {"span", json_of(diagnostic.span)}};
}

Json json_of(const CheckedFile& file) {
  Json json{{"file", file.name}, {"status", name_of(file.status)}, {"diagnostics", Json::array()}};
  for (const grammar::Diagnostic& diagnostic : file.diagnostics)
    json["diagnostics"].push_back(json_of(diagnostic));
  if (file.type) json["type"] = *file.type;
  if (!file.explanation.empty()) json["explanation"] = file.explanation;
  return json;
}

}  // namespace

std::string check_report(std::span<const CheckedFile> files) {
  Json report{{"version", 1}, {"files", Json::array()}};
  for (const CheckedFile& file : files) report["files"].push_back(json_of(file));
  return report.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace orc::tools
