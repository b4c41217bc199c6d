#include "verify/limits.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <fstream>
#include <string>
#include <utility>

namespace orc::verify {

// On Linux getrusage would also count what the parent held before it started this program.
std::uint64_t peak_memory_bytes() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with("VmHWM:")) return std::stoull(line.substr(line.find(':') + 1)) * 1024;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
}

Budget Budget::with_reserve() const {
  Budget extended = *this;
  extended.allowance_ = 1.25;
  return extended;
}

double Budget::seconds_used() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Budget::check() {
  // In a huge program a unit of work may take far longer than a step, and then the looks keep close.
  constexpr double longest_pause = 0.05;
  constexpr std::uint64_t most_work_between_looks = 20'000;
  const double now = seconds_used();
  const bool is_late = now - std::exchange(last_look_, now) > longest_pause;
  work_between_looks_ =
      is_late ? least_work_between_looks : std::min(2 * work_between_looks_, most_work_between_looks);
  unchecked_work_ = 0;
  if (now > allowance_ * static_cast<double>(limits_.seconds)) throw LimitReached(Cutoff::Time);
  if (static_cast<double>(library::resident_memory_bytes()) >
      allowance_ * static_cast<double>(limits_.megabytes) * library::megabyte) {
    throw LimitReached(Cutoff::Memory);
  }
}

}  // namespace orc::verify
