#pragma once

#include <memory>
#include <optional>
#include <string>

namespace orc::stepper {

/// The lines of standard input.
class LineReader {
 public:
  LineReader() = default;
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  virtual ~LineReader() = default;

  /// Nothing at the end of the input.
  virtual std::optional<std::string> read(const std::string& prompt) = 0;
};

/// On a terminal it has editing and history. Otherwise it repeats each line after its prompt, so that the
/// output reads as a dialogue.
std::unique_ptr<LineReader> line_reader();

}  // namespace orc::stepper
