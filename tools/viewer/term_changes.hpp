#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "semantics/transitions.hpp"
#include "tools/viewer/looks.hpp"

namespace orc::viewer {

/// Names a node for the whole run. The top is 0.
using Serial = std::uint32_t;

struct Birth {
  Serial node = 0;
  Serial parent = 0;
  Serial left_side = 0;  ///< Of a pruning: its left side is the nodes that started this many before it.
  semantics::Provenance from;
};

/// What one step did to the term.
struct TermChange {
  Serial redex = 0;
  std::optional<Serial> consumer;  ///< Of the redex's publication.
  std::vector<Birth> started;
  std::vector<std::pair<Serial, Look>> looks;
  std::vector<Serial> ended;  ///< The redex and the frames around it, as far as they are gone.
  std::vector<Serial> killed;
};

/// Follows a configuration through a run. A step costs only as much as it changes.
class TermChanges {
 public:
  TermChanges(const semantics::Configuration& configuration, const semantics::ObjectNames& objects)
      : tree_(configuration.term), looks_(configuration, objects) {}

  TermChange initial();
  void before_step(semantics::NodeId redex);
  TermChange after_step(const semantics::Footprint& footprint);

 private:
  struct Known {
    semantics::NodeId id = semantics::no_node;
    Serial parent = 0;  ///< The one that it started in, which may be gone.
    std::optional<semantics::FutureId> variable;
    bool gone = false;
  };

  [[nodiscard]] bool survives(Serial node) const { return tree_.holds({known_[node].id, node}); }
  void find_ended();
  void bury(Serial node, std::vector<Serial>& among);
  void add(semantics::NodeRef node);
  Serial nodes_started_by(const core::Term& term);
  TermChange finish();

  const semantics::Tree& tree_;
  Looks looks_;
  std::vector<Known> known_{1};
  std::unordered_map<const core::Term*, Serial> sizes_;

  // Of the step in progress.
  TermChange change_;
  std::vector<Serial> doomed_;
  std::vector<semantics::NodeRef> stale_;
};

}  // namespace orc::viewer
