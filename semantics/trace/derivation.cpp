// The rules by which a combinator passes on a step of one of its parts. They change nothing
// themselves, so a run need not apply them; they are filled in when a proof is asked for.

#include "semantics/trace/derivation.hpp"

#include <algorithm>
#include <unordered_set>

#include "grammar/overloaded.hpp"
#include "semantics/consumer.hpp"
#include "semantics/machine.hpp"

namespace orc::semantics {
namespace {

//   F ─l→ F'    l is not !v
//  ──────────────────────────  SeqStep
//   F >x> G ─l→ F' >x> G
Rule through(const SequenceFrame& /*frame*/, bool publishes) {
  return publishes ? Rule::SeqSpawn : Rule::SeqStep;
}

//   G ─l→ G'    l is not !v
//  ──────────────────────────  PruneRight
//   F <x< G ─l→ F <x< G'
Rule through(const PruneFrame& /*frame*/, bool publishes) {
  return publishes ? Rule::PruneBind : Rule::PruneRight;
}

//   F ─l→ F'    l is not !v
//  ──────────────────────────  OtherwiseStep
//     F ; G ─l→ F' ; G
Rule through(const OtherwiseFrame& /*frame*/, bool publishes) {
  return publishes ? Rule::OtherwisePublish : Rule::OtherwiseStep;
}

//         F ─l→ F'    l is not !v
//  ────────────────────────────────────  ProtectedStep
//   protected k F ─l→ protected k F'
Rule through(const ProtectedFrame& frame, bool publishes, const Configuration& configuration) {
  if (!publishes) return Rule::ProtectedStep;
  return configuration.pending(frame.caller) != nullptr ? Rule::ProtectedReturn : Rule::ProtectedDrop;
}

//              F ─l→ F'
//  ──────────────────────────────────  ClockStep
//   clock M t F ─l→ clock M t F'
Rule through_frame(const Node& frame, bool publishes, const Configuration& configuration) {
  return match(
      frame.form, [&](const SequenceFrame& f) { return through(f, publishes); },
      [&](const PruneFrame& f) { return through(f, publishes); },
      [&](const OtherwiseFrame& f) { return through(f, publishes); },
      [&](const ProtectedFrame& f) { return through(f, publishes, configuration); },
      [](const auto& /*clock*/) { return Rule::ClockStep; });
}

std::vector<NodeId> siblings_up_to(const Tree& tree, NodeId last) {
  std::vector<NodeId> nodes{tree[tree[last].parent].first_child};
  while (nodes.back() != last) nodes.push_back(tree[nodes.back()].next);
  return nodes;
}

// The left side of a pruning stands among the siblings before its frame.
std::vector<NodeId> extent_of(const Tree& tree, NodeId node) {
  return tree[node].is<PruneFrame>() ? siblings_up_to(tree, node) : std::vector{node};
}

//        F ─l→ F'
//  ────────────────────  Par
//   F | G ─l→ F' | G
//
//          F ─l→ F'
//  ─────────────────────────  PruneLeft
//   F <x< G ─l→ F' <x< G
void through_siblings(const Tree& tree, NodeId node, std::vector<Inference>& proof) {
  const NodeId last = tree[tree[node].parent].last_child;
  NodeId last_branch = last;
  while (last_branch != node && tree[last_branch].is<PruneFrame>()) last_branch = tree[last_branch].previous;
  const bool publishes = proof.back().publishes;
  std::vector<NodeId> branches = siblings_up_to(tree, last_branch);
  if (branches.size() > proof.back().source.size())
    proof.push_back({Rule::Par, std::move(branches), publishes});
  if (last_branch != last) proof.push_back({Rule::PruneLeft, siblings_up_to(tree, last), publishes});
}

}  // namespace

std::vector<Inference> derive(const Configuration& before, NodeId node) {
  const Tree& tree = before.term;
  if (node == Tree::top) return {{Rule::TimePass, siblings_up_to(tree, tree[node].last_child)}};
  std::vector<Inference> proof{{*tree[node].axiom, extent_of(tree, node), tree[node].axiom == Rule::Publish}};
  for (through_siblings(tree, node, proof); tree[node].parent != Tree::top;
       through_siblings(tree, node, proof)) {
    node = tree[node].parent;
    const bool publishes = proof.back().publishes;
    proof.push_back({through_frame(tree[node], publishes, before), extent_of(tree, node),
                     publishes && passes_publications(tree[node])});
  }
  return proof;
}

Configuration after_publication(const Configuration& before, NodeId node) {
  Configuration after = before;
  Machine machine(after);
  machine.remove(node);
  for (NodeId frame = before.term[node].parent; passes_publications(before.term[frame]);
       frame = before.term[frame].parent) {
    if (before.term[frame].is<OtherwiseFrame>()) machine.dissolve(frame);
  }
  machine.finish();
  return after;
}

std::vector<NodeId> target_of(const Inference& inference, const Configuration& before,
                              const Configuration& after, const Footprint& footprint) {
  std::unordered_set<NodeId> members;
  const auto include = [&](NodeRef node) {
    if (after.term.holds(node)) members.insert(node.id);
  };
  for (const NodeId root : inference.source)
    before.term.walk(root, [&](NodeId id) { include(before.term.ref(id)); });
  // A publication starts something only where it is consumed.
  if (!inference.publishes) std::ranges::for_each(footprint.started, include);
  std::vector<NodeId> roots;
  after.term.walk(Tree::top, [&](NodeId id) {
    if (members.contains(id) && !members.contains(after.term[id].parent)) roots.push_back(id);
  });
  return roots;
}

}  // namespace orc::semantics
