#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace orc::tools {

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The flags of one command. It keeps CLI11, which is slow to compile, in one file.
class CommandLine {
 public:
  CommandLine(const std::string& name, const std::string& purpose, const std::string& examples);
  CommandLine(const CommandLine&) = delete;
  CommandLine& operator=(const CommandLine&) = delete;
  ~CommandLine();

  void flag(const std::string& names, bool& value, const std::string& help);
  /// The first choice is the default.
  void choice(const std::string& names, std::string& value, const std::vector<std::string>& choices,
              const std::string& help);
  /// For a choice whose default depends on other flags.
  void choice(const std::string& names, std::optional<std::string>& value,
              const std::vector<std::string>& choices, const std::string& help);
  /// A whole number from 0 up, in decimal.
  void number(const std::string& names, std::optional<std::uint64_t>& value, const std::string& help);
  void text(const std::string& names, const std::string& placeholder, std::optional<std::string>& value,
            const std::string& help);
  /// May be given several times. If `names` has no dash, these are the arguments that belong to no flag.
  void texts(const std::string& names, const std::string& placeholder, std::vector<std::string>& values,
             const std::string& help);

  /// False if it has printed the help or the version instead. Throws UsageError.
  bool parse(std::span<char*> arguments);

 private:
  std::unique_ptr<CLI::App> app_;
};

}  // namespace orc::tools
