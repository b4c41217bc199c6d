#pragma once

// A future stands for a pruned variable until that is bound or halted ("settled"),
// or for a group of functions until all its free variables are.

#include <boost/container/small_vector.hpp>
#include <functional>

#include "semantics/forms.hpp"
#include "semantics/pool.hpp"

namespace orc::semantics {

struct Future {
  enum class State : std::uint8_t { Vacant, Unbound, UnsettledGroup, Settled, SettledGroup };

  /// What to look at again when the future settles, unless it is gone by then.
  struct Waiter {
    std::uint32_t id;
    std::uint32_t serial;
    bool is_group;  ///< Then `id` is a future; otherwise it is a node.
  };

  State state = State::Vacant;
  std::uint32_t serial = 0;
  NodeId frame = no_node;                ///< The PruneFrame that will settle a variable.
  const core::Variable* name = nullptr;  ///< For traces.
  Value value;                           ///< What it settled to; or an unsettled group's closure.
  boost::container::small_vector<Waiter, 2> waiters;

  [[nodiscard]] bool is_settled() const { return state >= State::Settled; }
  [[nodiscard]] bool vacant() const { return state == State::Vacant; }
  void vacate() { *this = {}; }
};

/// What a variable becomes when its right side halts without publishing.
inline Value halted() {
  return Value::future(std::numeric_limits<FutureId>::max());
}
inline bool is_halted(const Value& operand) {
  return operand.identical(halted());
}
inline bool is_value(const Value& operand) {
  return !operand.is(Kind::Future);
}
inline bool is_unsettled(const Value& operand) {
  return !is_value(operand) && !is_halted(operand);
}

class Futures {
 public:
  using Woken = boost::container::small_vector_base<NodeRef>;

  FutureId add_variable(const core::Variable* name);

  /// The functions of a group in an environment: a closure, or a future for one.
  Value close(const core::Group& group, const Environment& environment);

  /// Settles a variable, and then each group that has waited only for that. Adds the nodes that waited.
  void settle(FutureId id, Value value, Woken& woken);

  void subscribe(const Value& operand, NodeRef node) { add_waiter(operand, {node.id, node.serial, false}); }

  /// The operand, or what it has settled to.
  [[nodiscard]] Value resolve(const Value& operand) const;

  /// The closure that a call by this name runs, whether the name is settled or not.
  [[nodiscard]] std::optional<Value> function_named(const Value& operand) const;

  /// Drops the futures that are not marked, and the waiters that are gone.
  void sweep(const std::vector<bool>& reachable, const std::function<bool(NodeRef)>& node_exists);

  Future& operator[](FutureId id) { return futures_[id]; }
  const Future& operator[](FutureId id) const { return futures_[id]; }
  [[nodiscard]] FutureId capacity() const { return futures_.capacity(); }
  /// How many futures and waiters have been added since the last sweep.
  [[nodiscard]] std::size_t growth() const { return growth_; }

 private:
  void add_waiter(const Value& operand, Future::Waiter waiter);
  [[nodiscard]] bool is_unsettled_group(Future::Waiter waiter) const;
  [[nodiscard]] Environment capture(const core::Group& group, const Environment& environment) const;
  [[nodiscard]] bool all_settled(const Environment& environment) const;

  Pool<Future> futures_;
  std::size_t growth_ = 0;
  std::uint32_t added_ = 0;
};

}  // namespace orc::semantics
