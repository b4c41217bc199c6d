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

}  // namespace

std::uint64_t default_memory_megabytes() {
  constexpr std::uint64_t most = 4096;
  return std::min(most, bytes_in_pages(static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES))) / megabyte / 2);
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
