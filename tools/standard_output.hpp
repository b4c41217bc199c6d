#pragma once

#include <streambuf>
#include <string_view>

namespace orc::tools {

/// While it lives, a closed pipe ends the process quietly, and any other failure of `std::cout` is kept
/// with its reason.
class StandardOutput final : private std::streambuf {
 public:
  StandardOutput();
  StandardOutput(const StandardOutput&) = delete;
  StandardOutput& operator=(const StandardOutput&) = delete;
  ~StandardOutput() override;

  /// Flushes. If some output was lost, it says why in the command's name and gives false.
  [[nodiscard]] bool finish(std::string_view command);

 private:
  std::streamsize xsputn(const char* text, std::streamsize size) override;
  int_type overflow(int_type character) override;
  int sync() override;

  std::streambuf* destination_;
  int error_ = 0;
};

}  // namespace orc::tools
