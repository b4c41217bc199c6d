#include "verify/limits.hpp"

#include <sys/resource.h>

#include <fstream>
#include <string>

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
  unchecked_work_ = 0;
  if (seconds_used() > allowance_ * static_cast<double>(limits_.seconds)) throw LimitReached(Cutoff::Time);
  if (static_cast<double>(library::resident_memory_bytes()) >
      allowance_ * static_cast<double>(limits_.megabytes) * library::megabyte) {
    throw LimitReached(Cutoff::Memory);
  }
}

}  // namespace orc::verify
