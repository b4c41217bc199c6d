#pragma once

// Printing "ab" is printing "a" and then "b", and waiting 2 ms is waiting 1 ms twice. These cut edges into
// pieces, so that equal behaviour has equal labels. States keep their numbers; new ones are added.

#include "verify/graphs/lts.hpp"
#include "verify/limits.hpp"

namespace orc::verify {

/// Cuts printed text into lines if all of it is whole lines, and otherwise into characters.
Lts with_text_aligned(const Lts& lts, Budget& budget);

/// Cuts delays, so that bisimilar states have the same ones.
Lts with_time_aligned(const Lts& lts, Budget& budget);

}  // namespace orc::verify
