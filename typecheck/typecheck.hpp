#pragma once

#include <optional>
#include <string>

#include "core/resolution.hpp"
#include "grammar/diagnostic.hpp"
#include "library/catalog.hpp"

namespace orc::typecheck {

/// The type of a program, as it prints; or nothing, after reporting its errors.
std::optional<std::string> check_program(const core::Resolution& resolution, const library::Catalog& catalog,
                                         grammar::Diagnostics& diagnostics);

}  // namespace orc::typecheck
