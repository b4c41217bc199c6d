#pragma once

// Our side of a comparison: a program as the semantics sees it.

#include <string>

#include "tools/command.hpp"
#include "tools/limit_flags.hpp"

namespace orc::oracle {

/// For a subcommand that makes many searches. Its defaults are lower, and `--timeout` limits a run instead.
struct SearchFlags : tools::LimitFlags {
  explicit SearchFlags(tools::CommandLine& line)
      : LimitFlags(line, {.states = 1'000'000, .seconds = 10}, "--search-timeout") {}
};

/// Names the flag of SearchFlags that helps.
std::string explain_cutoff(verify::Cutoff cutoff, const verify::Limits& limits);

/// A compiled program with its sources. It belongs to one thread, which has a deep stack.
class Reference {
 public:
  Reference(grammar::Source source, const core::Options& options);
  Reference(const Reference&) = delete;
  Reference& operator=(const Reference&) = delete;
  ~Reference() = default;

  /// Null if it is rejected,
  [[nodiscard]] const core::Program* program() const { return program_.get(); }
  /// and then this says why.
  [[nodiscard]] const std::string& rejection() const { return rejection_; }

 private:
  grammar::Sources sources_;
  std::unique_ptr<const core::Program> program_;
  std::string rejection_;
};

}  // namespace orc::oracle
