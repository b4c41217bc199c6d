#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "grammar/source.hpp"

namespace orc::grammar {

enum class Severity : std::uint8_t { Error, Warning, RuntimeError, Note };

struct Diagnostic {
  Severity severity = Severity::Error;
  Span span;
  std::string message;
  std::vector<std::string> notes;  ///< Further lines, shown below the source line.
};

/// `FILE:LINE:COLUMN: error: message`, the source line with the span underlined, and the notes.
std::string render(const Diagnostic& diagnostic, bool colour = false);

/// What the phases of a compilation have to say, in order.
class Diagnostics {
 public:
  void error(Span span, std::string message, std::vector<std::string> notes = {});
  void warning(Span span, std::string message, std::vector<std::string> notes = {});

  [[nodiscard]] bool has_errors() const;
  [[nodiscard]] const std::vector<Diagnostic>& all() const { return all_; }

 private:
  std::vector<Diagnostic> all_;
};

}  // namespace orc::grammar
