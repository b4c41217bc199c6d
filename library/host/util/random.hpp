#pragma once

// Shuffling. `generator` is a java.util.Random, or `null` to leave the choice to the scheduler's draw.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "library/store.hpp"

namespace orc::library {

std::uint64_t shuffle_range(std::size_t size, const Value& generator, const Store& store);
void shuffle_items(std::vector<Value>& items, const Value& generator, std::uint64_t draw, Store& store);

}  // namespace orc::library
