#include "semantics/tree.hpp"

namespace orc::semantics {

Tree::Tree() {
  nodes_[nodes_.acquire()].form = TopFrame{};
}

NodeId Tree::insert(Place place, Form form, Provenance from) {
  const NodeId id = nodes_.acquire();
  const Node& parent = nodes_[place.parent];
  Node& node = nodes_[id];
  node.form = std::move(form);
  node.from = from;
  node.serial = ++inserted_;
  node.clock = parent.is<ClockFrame>() ? place.parent : parent.clock;
  node.axiom.reset();
  node.restless = node.subscribed = false;
  link(id, place);
  return id;
}

void Tree::erase(NodeId id) {
  unlink(id);
  nodes_.release(id);
}

void Tree::lift_children(NodeId frame) {
  while (!nodes_[frame].is_empty()) {
    const NodeId child = nodes_[frame].first_child;
    unlink(child);
    link(child, before(frame));
  }
}

void Tree::link(NodeId id, Place place) {
  Node& node = nodes_[id];
  Node& parent = nodes_[place.parent];
  NodeId& from_right = place.before == no_node ? parent.last_child : nodes_[place.before].previous;
  NodeId& from_left = from_right == no_node ? parent.first_child : nodes_[from_right].next;
  node.parent = place.parent;
  node.previous = from_right;
  node.next = place.before;
  from_left = from_right = id;
}

void Tree::unlink(NodeId id) {
  const Node& node = nodes_[id];
  Node& parent = nodes_[node.parent];
  (node.previous == no_node ? parent.first_child : nodes_[node.previous].next) = node.next;
  (node.next == no_node ? parent.last_child : nodes_[node.next].previous) = node.previous;
}

}  // namespace orc::semantics
