#pragma once

// Runs a shell command within limits, and leaves none of its processes behind.

#include <chrono>
#include <cstdint>
#include <exception>
#include <stop_token>
#include <string>

namespace orc::oracle {

struct ProcessLimits {
  std::chrono::duration<double> time{10};
  std::size_t output_bytes = std::size_t{1} << 20U;
  std::stop_token stop;
};

struct Execution {
  enum class Ending : std::uint8_t { Exited, TimedOut, Flooded };
  Ending ending = Ending::Exited;
  int status = 0;  ///< If it exited; 128 + N after signal N.
  std::string output;
  std::string diagnostics;  ///< The start of its standard error.
  bool has_all_diagnostics = true;

  bool operator==(const Execution&) const = default;
};

/// The user has asked the oracle to stop.
struct Interrupted : std::exception {};

/// Standard input is empty. Throws Interrupted.
Execution execute(const std::string& command, const ProcessLimits& limits);

}  // namespace orc::oracle
