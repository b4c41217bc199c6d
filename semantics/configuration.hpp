#pragma once

#include <cstdint>
#include <memory>
#include <set>
#include <utility>
#include <vector>

#include "library/store.hpp"
#include "semantics/agenda.hpp"
#include "semantics/futures.hpp"
#include "semantics/tree.hpp"

namespace orc::semantics {

/// A term, the state of the sites, and time. It is a value: nothing done to a copy shows in the original,
/// though the two share their data, environments and unchanged objects. The program must outlive it.
struct Configuration {
  Tree term;
  Futures futures;
  library::Store store;
  std::int64_t now = 0;  ///< Milliseconds since the start.

  const grammar::Dialect* dialect = &grammar::default_dialect();

  // All that follows is bookkeeping, which no rule reads.
  std::set<std::pair<std::int64_t, CallId>> timers;  ///< Live timers, by deadline.
  Agenda agenda;
  std::uint64_t calls_made = 0;
  std::shared_ptr<const std::vector<Value>> prelude_closures;  ///< By the number of their group.
  std::size_t objects_at_collection = 0;
  std::size_t work_of_collection = 0;

  /// The call, unless it has been answered or killed.
  [[nodiscard]] const Pending* pending(CallId call) const {
    const auto* form = term.holds(node_of(call)) ? std::get_if<Pending>(&term[node_of(call)].form) : nullptr;
    return form != nullptr && form->id == call ? form : nullptr;
  }

  /// What an operand stands for: a value, or a future if it is not bound.
  [[nodiscard]] Value evaluate(const core::Operand& operand, const Environment& environment) const {
    if (const auto* constant = std::get_if<Value>(&operand)) return *constant;
    const auto* function = std::get_if<core::FunctionName>(&operand);
    if (function == nullptr)
      return futures.resolve(*environment.find(std::get<const core::Variable*>(operand)));
    const core::Group& group = *function->group;
    const Value& functions =
        group.variable == nullptr ? (*prelude_closures)[group.id] : *environment.find(group.variable);
    return futures.resolve(functions.with_index(function->index));
  }

  [[nodiscard]] bool has_halted() const { return term[Tree::top].is_empty(); }
};

}  // namespace orc::semantics
