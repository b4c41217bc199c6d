#include "verify/limits.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>

namespace orc::verify {

constexpr std::uint64_t megabyte = std::uint64_t{1} << 20U;

std::uint64_t default_memory_megabytes() {
  constexpr std::uint64_t most = 4096;
  const auto installed =
      static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
  return std::min(most, installed / megabyte / 2);
}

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
  if (static_cast<double>(peak_memory_bytes()) >
      allowance_ * static_cast<double>(limits_.megabytes) * megabyte) {
    throw LimitReached(Cutoff::Memory);
  }
}

}  // namespace orc::verify
