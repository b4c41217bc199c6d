#include "library/dice.hpp"

namespace orc::library {

std::uint64_t Dice::below(std::uint64_t bound) {
  if (bound <= 1) return 0;
  // Throwing away the lowest 2^64 mod bound numbers leaves as many for each remainder.
  const std::uint64_t surplus = (0 - bound) % bound;
  std::uint64_t number = engine_();
  while (number < surplus) number = engine_();
  return number % bound;
}

std::uint64_t fresh_seed() {
  std::random_device entropy;
  return std::uint64_t{entropy()} << 32U | entropy();
}

}  // namespace orc::library
