// Stands in for libFuzzer's `main` in an ordinary build: gives each named file to the target, once.

#include <fstream>
#include <iostream>
#include <iterator>
#include <span>
#include <vector>

#include "fuzz/target.hpp"

int main(int argc, char** argv) {
  for (const char* path : std::span(argv, argc).subspan(1)) {
    std::cout << path << std::endl;  // NOLINT(performance-avoid-endl): a crash must not lose the name.
    std::ifstream file(path, std::ios::binary);
    if (!file) return 1;
    const std::vector<std::uint8_t> input(std::istreambuf_iterator<char>(file), {});
    LLVMFuzzerTestOneInput(input.data(), input.size());
  }
  return argc > 1 ? 0 : 1;
}
