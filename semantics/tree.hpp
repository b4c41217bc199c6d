#pragma once

// The running term, as a tree in which every node knows its parent and its neighbours.
// A step therefore costs the same however deep or wide the term is around it.

#include <optional>

#include "semantics/forms.hpp"
#include "semantics/pool.hpp"
#include "semantics/rule.hpp"

namespace orc::semantics {

/// Where a node comes from.
struct Provenance {
  const core::Term* term = nullptr;
  /// The user's latest call on the way here, which stands for `term` if that is in the prelude.
  const core::Term* caller = nullptr;

  [[nodiscard]] bool in_prelude() const { return term != nullptr && term->span.bundled(); }
  [[nodiscard]] const core::Term* users_term() const {
    return in_prelude() && caller != nullptr ? caller : term;
  }
};

struct Node {
  Form form;
  Provenance from;
  std::uint32_t serial = 0;
  NodeId parent = no_node;
  NodeId previous = no_node;
  NodeId next = no_node;
  NodeId first_child = no_node;
  NodeId last_child = no_node;
  NodeId clock = no_node;     ///< The nearest ClockFrame above.
  std::optional<Rule> axiom;  ///< The one that applies here now.
  bool restless = false;      ///< Counted by its clock as not quiescent.
  bool subscribed = false;    ///< Its futures will wake it.

  template <class SomeForm>
  [[nodiscard]] bool is() const {
    return std::holds_alternative<SomeForm>(form);
  }
  /// The code from which it started.
  template <class Code>
  [[nodiscard]] const Code& code() const {
    return std::get<Code>(from.term->form);
  }
  [[nodiscard]] bool is_empty() const { return first_child == no_node; }
  [[nodiscard]] bool vacant() const { return is<Vacant>(); }
  void vacate() { form = Vacant{}; }
};

/// A gap between the children of a frame: before one of them, or after the last.
struct Place {
  NodeId parent = no_node;
  NodeId before = no_node;
};

class Tree {
 public:
  static constexpr NodeId top = 0;

  Tree();

  NodeId insert(Place place, Form form, Provenance from);
  /// Removes a node that has no children.
  void erase(NodeId id);
  /// Moves the children of a frame out, to stand before it.
  void lift_children(NodeId frame);
  void shrink() { nodes_.shrink(); }

  Node& operator[](NodeId id) { return nodes_[id]; }
  const Node& operator[](NodeId id) const { return nodes_[id]; }
  [[nodiscard]] Place before(NodeId id) const { return {nodes_[id].parent, id}; }
  [[nodiscard]] bool holds(NodeId id) const { return nodes_.holds(id); }
  [[nodiscard]] bool holds(NodeRef ref) const { return holds(ref.id) && nodes_[ref.id].serial == ref.serial; }
  [[nodiscard]] NodeRef ref(NodeId id) const { return {id, nodes_[id].serial}; }
  [[nodiscard]] NodeId capacity() const { return nodes_.capacity(); }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }

  /// Calls `visit` on `root` and all below it, parents first and from left to right.
  template <class Visit>
  void walk(NodeId root, Visit visit) const {
    for (NodeId id = root;;) {
      visit(id);
      if (!nodes_[id].is_empty()) {
        id = nodes_[id].first_child;
        continue;
      }
      while (id != root && nodes_[id].next == no_node) id = nodes_[id].parent;
      if (id == root) return;
      id = nodes_[id].next;
    }
  }

 private:
  void link(NodeId id, Place place);
  void unlink(NodeId id);

  Pool<Node> nodes_;
  std::uint32_t inserted_ = 0;
};

}  // namespace orc::semantics
