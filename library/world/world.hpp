#pragma once

// The real world: the network, processes, the terminal, and the sites that users write in C++.

#include <map>
#include <memory>
#include <stop_token>

#include "library/outside.hpp"
#include "orc/site.hpp"

namespace orc::world {

struct Settings {
  std::map<const library::Site*, embed::Handler> handlers;
  bool sandbox = false;  ///< Refuse the network and processes.
  std::stop_token stop;
};

/// The world of one run, which must outlive the run's values. Its end ends the processes that it started.
/// Throws embed::Error if the system has no descriptors to spare.
std::unique_ptr<library::Outside> make_world(Settings settings);

}  // namespace orc::world
