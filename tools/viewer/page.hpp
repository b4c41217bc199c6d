#pragma once

#include <span>

#include "library/catalog.hpp"

namespace orc::viewer {

/// One file: the page that Assemble.cmake makes, which lacks only its trace.
std::span<const library::BundledFile> bundled_files();

}  // namespace orc::viewer
