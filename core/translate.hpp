#pragma once

#include <memory>

#include "core/calculus.hpp"
#include "core/resolution.hpp"

namespace orc::core {

/// The program as a term of the calculus. It keeps spans, but does not need the syntax tree.
std::unique_ptr<const Program> translate(const Resolution& resolution);

}  // namespace orc::core
