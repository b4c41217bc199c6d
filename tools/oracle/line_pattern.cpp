#include "tools/oracle/line_pattern.hpp"

#include <array>

#include "tools/command_line.hpp"

namespace orc::oracle {

LinePattern::LinePattern(const std::string& flag, const std::string& expression) {
  auto compiled = std::make_unique<regex_t>();
  if (const int error = regcomp(compiled.get(), expression.c_str(), REG_EXTENDED | REG_NOSUB); error != 0) {
    std::array<char, 200> reason{};
    regerror(error, compiled.get(), reason.data(), reason.size());
    throw tools::UsageError(flag + " '" + expression + "' is not a regular expression: " + reason.data());
  }
  compiled_.reset(compiled.release(), [](regex_t* done) { regfree(std::unique_ptr<regex_t>(done).get()); });
}

bool LinePattern::is_found_in(std::string_view line) const {
  return regexec(compiled_.get(), std::string(line).c_str(), 0, nullptr, 0) == 0;
}

}  // namespace orc::oracle
