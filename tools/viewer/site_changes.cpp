#include "tools/viewer/site_changes.hpp"

#include <algorithm>
#include <utility>

namespace orc::viewer {

using semantics::SiteState;

std::vector<SiteState> SiteChanges::look() {
  std::vector<SiteState> changes;
  std::map<std::string, SiteState> before = std::exchange(known_, {});
  for (const SiteState& site : semantics::site_states(configuration_, objects_)) {
    const auto old = before.extract(site.name);
    if (!old || old.mapped() != site) changes.push_back(site);
    known_[site.name] = site;
  }
  for (const auto& [name, site] : before) changes.push_back({name, "", site.kind});
  return changes;
}

std::optional<std::vector<SiteState>> SiteChanges::after_step() {
  constexpr std::size_t credit_of_a_step = 400;
  constexpr std::size_t cost_of_a_site = 8;
  if (configuration_.store.size() == 0 && known_.empty()) return std::vector<SiteState>{};
  credit_ += credit_of_a_step;
  // The last collection of garbage has measured the data, which the size of the term does not show.
  const std::size_t size = std::max(configuration_.term.size(), configuration_.work_of_collection);
  if (credit_ < size + cost_of_a_site * known_.size()) return std::nullopt;
  credit_ = 0;
  return look();
}

}  // namespace orc::viewer
