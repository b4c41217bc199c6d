#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "core/front_end.hpp"
#include "core/translate.hpp"

namespace orc::testing {

/// A program with all that must outlive it. Throws its first error if it does not compile.
class Compiled {
 public:
  explicit Compiled(const std::string& text, core::Options options = {}) : options_(std::move(options)) {
    grammar::Diagnostics diagnostics;
    resolved_ = core::resolve_program(
        sources_.add({.name = "test.orc", .text = text, .directory = ".", .dialect = options_.dialect}),
        options_, sources_, diagnostics);
    for (const grammar::Diagnostic& diagnostic : diagnostics.all()) {
      if (diagnostic.severity == grammar::Severity::Error)
        throw std::runtime_error(grammar::render(diagnostic));
    }
    program_ = core::translate(resolved_->resolution);
  }

  [[nodiscard]] const core::Program& program() const { return *program_; }
  [[nodiscard]] const core::Resolution& resolution() const { return resolved_->resolution; }
  [[nodiscard]] const library::Catalog& catalog() const { return options_.catalog; }

 private:
  core::Options options_;
  grammar::Sources sources_;
  std::unique_ptr<const core::ResolvedProgram> resolved_;
  std::unique_ptr<const core::Program> program_;
};

}  // namespace orc::testing
