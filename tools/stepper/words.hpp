#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <stdexcept>
#include <string_view>

namespace orc::stepper {

/// Says what is wrong with a command, which has then done nothing.
struct BadCommand : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The words of one command, read from the left. Throws BadCommand.
class Words {
 public:
  explicit Words(std::string_view line);

  [[nodiscard]] bool empty() const { return rest_.empty(); }
  [[nodiscard]] bool at_number() const { return !empty() && rest_.front() >= '0' && rest_.front() <= '9'; }

  /// The index of the only name that begins with the next word.
  std::size_t one_of(std::span<const std::string_view> names, std::string_view what);
  std::uint64_t number(std::string_view what, std::uint64_t least, std::uint64_t most);
  /// Reads a number from 1 to `most` that ends the command, if anything is left.
  std::optional<std::uint64_t> last_number(std::string_view what, std::uint64_t most);
  /// All that is left, with any spaces inside it.
  std::string_view rest();
  void expect_end() const;

 private:
  std::string_view word();

  std::string_view rest_;
};

}  // namespace orc::stepper
