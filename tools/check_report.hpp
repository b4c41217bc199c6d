#pragma once

// What orc-check --format json prints.

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grammar/diagnostic.hpp"

namespace orc::tools {

struct CheckedFile {
  enum class Status : std::uint8_t { Accepted, Rejected, Unreadable };

  std::string name;
  Status status = Status::Unreadable;
  std::vector<grammar::Diagnostic> diagnostics;
  std::optional<std::string> type;
  std::string explanation;
};

/// One line of JSON, which is valid whatever bytes the names and the messages hold.
std::string check_report(std::span<const CheckedFile> files);

}  // namespace orc::tools
