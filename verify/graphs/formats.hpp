#pragma once

#include <ostream>

#include "verify/graphs/lts.hpp"

namespace orc::verify {

/// For Graphviz.
void write_dot(std::ostream& out, const Lts& lts);

/// The Aldebaran format.
void write_aut(std::ostream& out, const Lts& lts);

}  // namespace orc::verify
