#pragma once

// What each fuzz target defines, and what it checks with.

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

/// The name is libFuzzer's. It crashes or throws if the input shows a fault, and otherwise gives 0.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace orc::fuzz {

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool holds, const char* law) {
  if (!holds) throw std::logic_error(std::string("this law is broken: ") + law);
}

inline void require_same(const std::string& one, const std::string& other, const char* law) {
  if (one != other)
    throw std::logic_error(std::string("this law is broken: ") + law + '\n' + one + '\n' + other);
}

}  // namespace orc::fuzz
