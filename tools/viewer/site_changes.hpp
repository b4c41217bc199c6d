#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "semantics/trace/site_states.hpp"

namespace orc::viewer {

/// Follows the state of the sites through a run. To look at them costs as much as the configuration is
/// large, so a large one is looked at only every few steps.
class SiteChanges {
 public:
  SiteChanges(const semantics::Configuration& configuration, const semantics::ObjectNames& objects)
      : configuration_(configuration), objects_(objects) {}

  /// The sites that have changed since the last look. One that is gone has an empty state.
  std::vector<semantics::SiteState> look();

  /// As `look`, if the steps so far have paid for it.
  std::optional<std::vector<semantics::SiteState>> after_step();

 private:
  const semantics::Configuration& configuration_;
  const semantics::ObjectNames& objects_;
  std::map<std::string, semantics::SiteState> known_;
  std::size_t credit_ = 0;
};

}  // namespace orc::viewer
