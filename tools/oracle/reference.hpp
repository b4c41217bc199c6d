#pragma once

// Our side of a comparison: a program as the semantics sees it.

#include <optional>
#include <string>

#include "tools/command.hpp"
#include "verify/limits.hpp"

namespace orc::oracle {

/// The limits of one search.
class SearchFlags {
 public:
  explicit SearchFlags(tools::CommandLine& line);

  /// Throws UsageError.
  [[nodiscard]] verify::Limits limits() const;

 private:
  std::optional<std::uint64_t> states_, megabytes_, seconds_, draw_;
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
