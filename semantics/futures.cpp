#include "semantics/futures.hpp"

#include <algorithm>

namespace orc::semantics {

FutureId Futures::add_variable(const core::Variable* name) {
  ++growth_;
  const FutureId id = futures_.acquire();
  futures_[id].state = Future::State::Unbound;
  futures_[id].name = name;
  futures_[id].serial = ++added_;
  return id;
}

Value Futures::close(const core::Group& group, const Environment& environment) {
  const Environment captured = capture(group, environment);
  if (all_settled(captured)) return make_closure(group, captured);
  const FutureId id = add_variable(group.variable);
  futures_[id].state = Future::State::UnsettledGroup;
  futures_[id].value = make_closure(group, captured);
  captured.for_each([&](const core::Variable*, const Value& operand) {
    add_waiter(operand, {id, futures_[id].serial, true});
  });
  return Value::future(id);
}

void Futures::settle(FutureId id, Value value, Woken& woken) {
  futures_[id].state = Future::State::Settled;
  futures_[id].value = std::move(value);
  boost::container::small_vector<FutureId, 4> settled{id};
  for (std::size_t i = 0; i < settled.size(); ++i) {
    for (const Future::Waiter waiter : std::exchange(futures_[settled[i]].waiters, {})) {
      if (!waiter.is_group) {
        woken.push_back({waiter.id, waiter.serial});
        continue;
      }
      if (!is_unsettled_group(waiter)) continue;
      Future& group = futures_[waiter.id];
      const auto& closure = group.value.as<Closure>();
      if (!all_settled(closure.environment())) continue;
      group.value = make_closure(*closure.group, capture(*closure.group, closure.environment()));
      group.state = Future::State::SettledGroup;
      settled.push_back(waiter.id);
    }
  }
}

Value Futures::resolve(const Value& operand) const {
  if (!is_unsettled(operand)) return operand;
  const Future& future = futures_[operand.as_future()];
  if (future.state == Future::State::SettledGroup) return future.value.with_index(operand.index());
  return future.is_settled() ? future.value : operand;
}

std::optional<Value> Futures::function_named(const Value& operand) const {
  if (operand.is(Kind::Closure)) return operand;
  if (!is_unsettled(operand)) return std::nullopt;
  const Future& future = futures_[operand.as_future()];
  const bool is_group =
      future.state == Future::State::UnsettledGroup || future.state == Future::State::SettledGroup;
  return is_group ? std::optional(future.value.with_index(operand.index())) : std::nullopt;
}

void Futures::sweep(const std::vector<bool>& reachable, const std::function<bool(NodeRef)>& node_exists) {
  for (FutureId id = 0; id < capacity(); ++id) {
    if (!futures_.holds(id)) continue;
    if (!reachable[id]) {
      futures_.release(id);
      continue;
    }
    auto& waiters = futures_[id].waiters;
    const auto is_gone = [&](Future::Waiter waiter) {
      return waiter.is_group ? !is_unsettled_group(waiter) || !reachable[waiter.id]
                             : !node_exists({waiter.id, waiter.serial});
    };
    waiters.erase(std::remove_if(waiters.begin(), waiters.end(), is_gone), waiters.end());
  }
  futures_.shrink();
  growth_ = 0;
}

void Futures::add_waiter(const Value& operand, Future::Waiter waiter) {
  if (!is_unsettled(operand)) return;
  ++growth_;
  futures_[operand.as_future()].waiters.push_back(waiter);
}

bool Futures::is_unsettled_group(Future::Waiter waiter) const {
  return futures_.holds(waiter.id) && futures_[waiter.id].serial == waiter.serial &&
         futures_[waiter.id].state == Future::State::UnsettledGroup;
}

Environment Futures::capture(const core::Group& group, const Environment& environment) const {
  Environment captured;
  for (const core::Variable* variable : group.free_variables) {
    captured = captured.with(variable, resolve(*environment.find(variable)));
  }
  return captured;
}

bool Futures::all_settled(const Environment& environment) const {
  bool settled = true;
  environment.for_each([&](const core::Variable*, const Value& operand) {
    settled = settled && !is_unsettled(resolve(operand));
  });
  return settled;
}

}  // namespace orc::semantics
