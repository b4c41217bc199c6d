#pragma once

#include <optional>

#include "grammar/diagnostic.hpp"
#include "grammar/syntax.hpp"
#include "library/catalog.hpp"

namespace orc::core {

// The value that an import binds; or nothing, after reporting an error.

std::optional<library::Value> import_site(const grammar::Import& import, const library::Catalog& catalog,
                                          grammar::Diagnostics& diagnostics);
std::optional<library::Value> import_class(const grammar::Import& import, const library::Catalog& catalog,
                                           grammar::Diagnostics& diagnostics);

}  // namespace orc::core
