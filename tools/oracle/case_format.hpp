#pragma once

// What the comments of a case expect of its program. docs/oracle.md defines the format.

#include <cstdint>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace orc::oracle {

struct OutputBlock {
  std::vector<std::string> lines;  ///< Without those that stand for errors.
  std::uint64_t errors = 0;
  bool permutable = false;

  /// The number of errors is compared only if it is given.
  [[nodiscard]] bool lists(std::string_view output, std::optional<std::uint64_t> error_count) const;
  bool operator==(const OutputBlock&) const = default;
};

struct Case {
  std::vector<OutputBlock> outputs;
  bool exhaustive = false;
  bool blocks = false;
  bool rejected = false;
  std::optional<std::string> type;  ///< A type, `accepted` or `rejected`.
  std::optional<std::string> dialect;
  std::set<std::string> needs;

  /// It expects nothing, and so is just a program.
  [[nodiscard]] bool is_plain() const {
    return outputs.empty() && !exhaustive && !blocks && !rejected && !type;
  }
  bool operator==(const Case&) const = default;
};

struct MalformedCase : std::runtime_error {
  MalformedCase(std::size_t where, const std::string& what) : std::runtime_error(what), line(where) {}
  std::size_t line;  ///< Counted from 1.
};

/// Takes any bytes. Throws MalformedCase.
Case parse_case(std::string_view text);

/// Without their line feeds. The last line need not have one.
std::vector<std::string_view> split_lines(std::string_view text);

/// The same text with the fields of each record, or record type, in sorted order.
std::string with_sorted_fields(std::string_view text);

}  // namespace orc::oracle
