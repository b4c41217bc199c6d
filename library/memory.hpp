#pragma once

// How much memory the process holds, for the limits of runs and searches.

#include <cstdint>

namespace orc::library {

constexpr std::uint64_t megabyte = std::uint64_t{1} << 20U;

/// A limit that no process reaches, and that is still safe to multiply by `megabyte`.
constexpr std::uint64_t unlimited_megabytes = UINT32_MAX;

/// Half of the machine's memory, but at most 4 GiB, and within the limits that the system sets the process.
std::uint64_t default_memory_megabytes();

/// What the process holds now. It takes a few microseconds.
std::uint64_t resident_memory_bytes();

}  // namespace orc::library
