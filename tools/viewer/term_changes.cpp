#include "tools/viewer/term_changes.hpp"

#include <algorithm>
#include <utility>

#include "grammar/overloaded.hpp"
#include "semantics/consumer.hpp"

namespace orc::viewer {

using namespace semantics;

TermChange TermChanges::initial() {
  std::vector<NodeRef> nodes;
  tree_.walk(Tree::top, [&](NodeId id) {
    if (id != Tree::top) nodes.push_back(tree_.ref(id));
  });
  for (const NodeRef node : nodes) add(node);
  return finish();
}

void TermChanges::before_step(NodeId redex) {
  change_.redex = tree_[redex].serial;
  if (tree_[redex].axiom != Rule::Publish) return;
  const NodeId consumer = consumer_of(tree_, redex);
  change_.consumer = tree_[consumer].serial;
  if (tree_[consumer].is<PruneFrame>())
    tree_.walk(consumer, [&](NodeId id) { doomed_.push_back(tree_[id].serial); });
}

TermChange TermChanges::after_step(const Footprint& footprint) {
  find_ended();
  for (const Serial node : std::exchange(doomed_, {})) bury(node, change_.killed);
  for (const NodeRef node : footprint.started) {
    if (tree_.holds(node)) add(node);
  }
  stale_.insert(stale_.end(), footprint.changed.begin(), footprint.changed.end());
  if (change_.redex != 0) stale_.push_back({known_[change_.redex].id, change_.redex});
  return finish();
}

// A publication passes through clocks, which stay, to dissolve the `;` around them.
void TermChanges::find_ended() {
  bool publishing = change_.consumer.has_value();
  for (Serial node = change_.redex; node != 0; node = known_[node].parent) {
    publishing = publishing && node != change_.consumer;
    if (!survives(node)) {
      bury(node, change_.ended);
    } else if (!publishing) {
      return;
    }
  }
}

void TermChanges::bury(Serial node, std::vector<Serial>& among) {
  Known& known = known_[node];
  if (std::exchange(known.gone, true)) return;
  among.push_back(node);
  if (!known.variable) return;
  const std::vector<NodeRef> mentions = looks_.release(*known.variable);
  stale_.insert(stale_.end(), mentions.begin(), mentions.end());
}

void TermChanges::add(NodeRef node) {
  const Node& started = tree_[node.id];
  known_.resize(std::max<std::size_t>(known_.size(), node.serial + 1));
  Known& known = known_[node.serial] = {node.id, tree_[started.parent].serial};
  Birth birth{node.serial, known.parent, 0, started.from};
  if (const auto* pruning = std::get_if<PruneFrame>(&started.form)) {
    known.variable = pruning->variable;
    birth.left_side = nodes_started_by(*started.code<core::Pruning>().left);
  }
  change_.started.push_back(birth);
  stale_.push_back(node);
}

// As Machine::start does it.
Serial TermChanges::nodes_started_by(const core::Term& term) {
  if (const auto found = sizes_.find(&term); found != sizes_.end()) return found->second;
  const auto of = [&](const core::Term* part) { return nodes_started_by(*part); };
  const Serial size = match(
      term.form, [](const core::Stop&) { return Serial{0}; },
      [&](const core::Parallel& t) { return of(t.left) + of(t.right); },
      [&](const core::Sequential& t) { return 1 + of(t.left); },
      [&](const core::Otherwise& t) { return 1 + of(t.left); },
      [&](const core::Pruning& t) { return of(t.left) + 1 + of(t.right); },
      [&](const core::Definitions& t) { return of(t.scope); },
      [&](const core::Datatype& t) { return of(t.scope); }, [](const auto& /*leaf*/) { return Serial{1}; });
  return sizes_[&term] = size;
}

TermChange TermChanges::finish() {
  std::ranges::sort(stale_, {}, &NodeRef::serial);
  Serial last = 0;
  for (const NodeRef node : std::exchange(stale_, {})) {
    if (std::exchange(last, node.serial) != node.serial && tree_.holds(node))
      change_.looks.emplace_back(node.serial, looks_.of(node.id));
  }
  return std::exchange(change_, {});
}

}  // namespace orc::viewer
