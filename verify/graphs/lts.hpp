#pragma once

// A finite labelled transition system, with only the labels that an observer can see.

#include <compare>
#include <cstdint>
#include <deque>
#include <map>
#include <ranges>
#include <string>
#include <vector>

namespace orc::verify {

using StateId = std::uint32_t;
using EdgeId = std::uint32_t;
using ActionId = std::uint32_t;

struct Action {
  enum class Kind : std::uint8_t {
    Tau,
    Print,
    Publish,
    Error,
    Delay,
    Diverge,  ///< Stands for a cycle of τ steps where those have been removed.
    // These lead to a state without edges.
    Halt,
    Block,
    Unknown,  ///< The search was cut off here, so more may be possible.
  };

  Kind kind = Kind::Tau;
  std::string text;  ///< What it writes to standard output.
  std::int64_t milliseconds = 0;

  auto operator<=>(const Action&) const = default;
};

/// `!1`, `print "a"`, `error`, `+5ms`, `halted` and so on.
std::string print_action(const Action& action);

/// Numbers items from 0, in the order in which they are first added.
template <class Item>
class Numbering {
 public:
  std::uint32_t add(const Item& item) {
    const auto [entry, is_new] = numbers_.try_emplace(item, static_cast<std::uint32_t>(items_.size()));
    if (is_new) items_.push_back(item);
    return entry->second;
  }
  const Item& operator[](std::uint32_t number) const { return items_[number]; }
  [[nodiscard]] const std::vector<Item>& all() const { return items_; }

 private:
  std::map<Item, std::uint32_t> numbers_;
  std::vector<Item> items_;
};

constexpr ActionId tau = 0;
constexpr std::uint32_t no_decision = UINT32_MAX;

struct Edge {
  StateId target = 0;
  ActionId action = tau;
  std::uint32_t decision = no_decision;  ///< What a scheduler has to do to take it.
};

/// It is built state by state, from state 0.
class Lts {
 public:
  Lts() { actions.add({}); }

  void add_edge(Edge edge) { edges_.push_back(edge); }
  /// The edges added since the last call are those of the next state.
  void finish_state() { first_edges_.push_back(edge_count()); }

  [[nodiscard]] StateId state_count() const { return static_cast<StateId>(first_edges_.size() - 1); }
  [[nodiscard]] EdgeId edge_count() const { return static_cast<EdgeId>(edges_.size()); }
  [[nodiscard]] auto states() const { return std::views::iota(StateId{0}, state_count()); }
  [[nodiscard]] auto edges_from(StateId state) const {
    return std::views::iota(first_edges_[state], first_edges_[state + 1]);
  }
  const Edge& operator[](EdgeId edge) const { return edges_[edge]; }
  [[nodiscard]] const Action& action_of(EdgeId edge) const { return actions[edges_[edge].action]; }
  [[nodiscard]] StateId source_of(EdgeId edge) const;

  Numbering<Action> actions;
  StateId initial = 0;

 private:
  std::vector<EdgeId> first_edges_{0};
  std::deque<Edge> edges_;  ///< Unlike a vector, it never needs twice its size to grow.
};

/// For building a system whose edges come in any order.
struct EdgeList {
  Numbering<Action> actions;
  StateId state_count = 0;
  StateId initial = 0;
  std::vector<std::pair<StateId, Edge>> edges;

  /// Of edges that differ only in their decision, it keeps the first.
  Lts build() &&;
};

/// An EdgeList with the states and actions of `lts`, and no edges yet.
EdgeList blank_copy(const Lts& lts);

/// The same system with its edges turned round. Each edge's `decision` is the number of the original.
Lts reversed(const Lts& lts);

/// The reachable part, numbered breadth first from 0.
Lts reachable_part(const Lts& lts);

}  // namespace orc::verify
