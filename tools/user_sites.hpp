#pragma once

#include <map>
#include <vector>

#include "library/catalog.hpp"
#include "orc/site.hpp"

namespace orc::tools {

using Handlers = std::map<const library::Site*, embed::Handler>;

/// Lets programs import these sites, as sites that the outside answers. Throws embed::Error.
Handlers declare_sites(const std::vector<embed::Site>& sites, library::Catalog& catalog);

}  // namespace orc::tools
