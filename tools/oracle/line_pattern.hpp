#pragma once

#include <regex.h>

#include <memory>
#include <string>
#include <string_view>

namespace orc::oracle {

/// A regular expression, as `grep -E` reads it.
class LinePattern {
 public:
  /// Throws UsageError, naming the flag.
  LinePattern(const std::string& flag, const std::string& expression);

  [[nodiscard]] bool is_found_in(std::string_view line) const;

 private:
  std::shared_ptr<regex_t> compiled_;
};

}  // namespace orc::oracle
