#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "verify/judge.hpp"
#include "verify/judge/latitude.hpp"

namespace orc::verify {

/// How far into the observed output a run has come, in ascending order. There are several only after a
/// text that is free.
using Positions = std::vector<std::size_t>;

/// An observation, as runs are compared with it.
class Observed {
 public:
  explicit Observed(const Observation& observation);

  /// Unless it is empty or cut short, it ends with a line break.
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const std::optional<std::uint64_t>& errors() const { return errors_; }
  [[nodiscard]] bool is_cut_short() const { return end_ == Observation::End::CutShort; }

  /// Where a run can be once it has shown this. Beyond a cut, anything may be shown.
  [[nodiscard]] Positions after(const Positions& before, std::string_view shown,
                                const Latitude& latitude) const;

  [[nodiscard]] bool is_end(std::size_t position) const;
  [[nodiscard]] bool has_end_among(const Positions& positions) const;
  /// Whether a run that has come so far is the one observed.
  [[nodiscard]] bool accepts(const semantics::Configuration& configuration, const Positions& positions,
                             std::uint64_t errors) const;

 private:
  std::string text_;
  std::optional<std::uint64_t> errors_;
  Observation::End end_;
};

}  // namespace orc::verify
