#pragma once

#include <set>
#include <string>
#include <string_view>

#include "verify/judge/observed.hpp"

namespace orc::verify {

/// The furthest line of the observation that any run has come to, and what runs do there instead.
class Refusal {
 public:
  explicit Refusal(const Observed& observed) : observed_(observed) {}

  void note_reached(std::size_t position);
  void note_mismatch(std::size_t position, std::string_view shown);
  /// Of a run that is over, and is not the one observed.
  void note_end(std::size_t position, bool has_halted, std::uint64_t errors);

  /// Unless `is_exact`, the search has passed over runs that might have come further before they failed.
  [[nodiscard]] std::string explanation(bool is_exact) const;

 private:
  [[nodiscard]] std::string allowed_prefix(bool is_exact) const;
  [[nodiscard]] std::string alternatives() const;
  [[nodiscard]] std::string endings() const;
  void offer(std::size_t position, std::string_view continuation);

  const Observed& observed_;
  std::size_t furthest_ = 0;
  std::size_t line_start_ = 0;
  std::set<std::string> lines_;  ///< With their line breaks, if they are whole.
  bool has_more_lines_ = false;
  bool can_end_ = false;
  std::set<std::pair<bool, std::uint64_t>> endings_;  ///< Of runs with the whole output: halted, and errors.
};

}  // namespace orc::verify
