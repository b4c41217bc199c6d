#pragma once

// The generated programs of `fuzz` and `generate`.

#include <optional>
#include <string>
#include <vector>

#include "tools/command_line.hpp"
#include "verify/generate/portable.hpp"

namespace orc::oracle {

struct ProgramFlags {
  explicit ProgramFlags(tools::CommandLine& line);

  std::optional<std::uint64_t> seed;
  std::vector<std::string> features, lacking;
};

class ProgramSource {
 public:
  /// Throws UsageError.
  ProgramSource(const ProgramFlags& flags, const grammar::Dialect& dialect);

  [[nodiscard]] verify::PortableProgram program(std::uint64_t index) const {
    return verify::portable_program(seed_, index, features_, vocabulary_);
  }
  /// Of the program's file.
  [[nodiscard]] std::string name_of(std::uint64_t index) const;

  [[nodiscard]] std::uint64_t seed() const { return seed_; }
  [[nodiscard]] std::string feature_names() const;

 private:
  std::uint64_t seed_;
  verify::Features features_;
  verify::Vocabulary vocabulary_;
};

/// For the end of a command's help.
std::string describe_features();

}  // namespace orc::oracle
