#include "library/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace orc::library {
namespace {

std::uint64_t bytes_in_pages(std::uint64_t pages) {
  return pages * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
}

std::uint64_t megabytes_allowed(int resource) {
  rlimit limit{.rlim_cur = RLIM_INFINITY, .rlim_max = RLIM_INFINITY};
  getrlimit(resource, &limit);
  return limit.rlim_cur / megabyte;
}

}  // namespace

std::uint64_t default_memory_megabytes() {
  constexpr std::uint64_t most = 4096;
  const std::uint64_t machine =
      bytes_in_pages(static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES))) / megabyte;
  // The system's limits also count what is only reserved, and that on address space counts the stack.
  return std::min(
      {most, machine / 2, megabytes_allowed(RLIMIT_DATA) * 7 / 8, megabytes_allowed(RLIMIT_AS) / 2});
}

std::uint64_t resident_memory_bytes() {
  std::uint64_t mapped = 0;
  std::uint64_t resident = 0;
  if (std::ifstream("/proc/self/statm") >> mapped >> resident) return bytes_in_pages(resident);
  // Without /proc, the peak is the nearest thing.
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
}

}  // namespace orc::library
