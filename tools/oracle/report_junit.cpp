#include <fmt/core.h>

#include "tools/oracle/report.hpp"

namespace orc::oracle {
namespace {

enum class XmlPlace : std::uint8_t { Attribute, Content };

std::string xml_text(std::string_view text, XmlPlace place) {
  const std::string_view special = place == XmlPlace::Attribute ? "<>&\"\n\t" : "<>&";
  std::string escaped;
  for (const char c : visible(text)) {
    escaped += special.find(c) == std::string_view::npos ? std::string(1, c) : fmt::format("&#{};", int{c});
  }
  return escaped;
}

/// JUnit has no word for undecided, and what is undecided has not passed.
std::string_view element_for(const Result& result) {
  if (!result.fails()) return "skipped";
  return result.finding == Finding::Forbidden ? "failure" : "error";
}

std::string test_case(const Report& report, const Result& result) {
  const std::string start = fmt::format(R"(    <testcase classname="orc-oracle.{}" name="{}" time="{:.3f}")",
                                        xml_text(report.subcommand, XmlPlace::Attribute),
                                        xml_text(result.name, XmlPlace::Attribute), result.seconds);
  if (result.finding == Finding::Allowed) return start + "/>\n";
  return fmt::format("{0}>\n      <{1} message=\"{2}{3}\">{4}</{1}>\n    </testcase>\n", start,
                     element_for(result), name_of(result.finding),
                     result.is_excused() ? ", a known failure" : "",
                     xml_text(details_of(result), XmlPlace::Content));
}

}  // namespace

std::string as_junit(const Report& report) {
  std::string cases;
  double seconds = 0;
  for (const Result& result : report.results) {
    cases += test_case(report, result);
    seconds += result.seconds;
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"orc-oracle {}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" "
      "time=\"{:.3f}\">\n{}  </testsuite>\n</testsuites>\n",
      xml_text(report.subcommand, XmlPlace::Attribute), report.results.size(),
      report.count(Finding::Forbidden), report.count(Finding::Crashed) + report.count(Finding::TimedOut),
      report.count(Finding::Undecided) + report.count(Finding::Skipped) + report.count_excused(), seconds,
      cases);
}

}  // namespace orc::oracle
