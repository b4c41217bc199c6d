#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "tools/oracle/files.hpp"

namespace orc::oracle {

/// A shell command in which `{}` stands for a file.
class CommandTemplate {
 public:
  /// Throws UsageError, naming the flag, if the text has no `{}` or the shell cannot read it.
  CommandTemplate(std::string flag, std::string text);

  /// `words` are other placeholders with what replaces them, which must be plain. No shell will read the
  /// file's name as code: where quoting cannot ensure that, the command gets a link in `scratch` instead.
  [[nodiscard]] std::string fill(const std::filesystem::path& file,
                                 const std::map<std::string, std::string>& words,
                                 const Scratch& scratch) const;

  [[nodiscard]] const std::string& flag() const { return flag_; }
  [[nodiscard]] bool mentions(const std::string& placeholder) const {
    return text_.find(placeholder) != std::string::npos;
  }

 private:
  std::string flag_;
  std::string text_;
  bool can_quote_ = true;
};

}  // namespace orc::oracle
