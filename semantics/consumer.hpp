#pragma once

// Where a publication will end, for those who have to know before it is made.

#include "semantics/tree.hpp"

namespace orc::semantics {

inline bool passes_publications(const Node& frame) {
  return frame.is<OtherwiseFrame>() || frame.is<ClockFrame>();
}

inline NodeId consumer_of(const Tree& tree, NodeId publisher) {
  NodeId frame = tree[publisher].parent;
  while (passes_publications(tree[frame])) frame = tree[frame].parent;
  return frame;
}

/// Whether nothing but the publisher runs inside its consumer.
inline bool is_only_branch(const Tree& tree, NodeId publisher) {
  for (NodeId id = publisher; tree[id].previous == no_node && tree[id].next == no_node;) {
    id = tree[id].parent;
    if (!passes_publications(tree[id])) return true;
  }
  return false;
}

}  // namespace orc::semantics
