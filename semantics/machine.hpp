#pragma once

#include <boost/container/small_vector.hpp>
#include <string>

#include "semantics/configuration.hpp"
#include "semantics/label.hpp"

namespace orc::semantics {

/// The operations in which the rules are written, on a configuration in the middle of one step.
/// All the bookkeeping is here, so that none is in the rules. `finish` must end the step.
class Machine final : public library::Engine {
 public:
  explicit Machine(Configuration& configuration, Footprint* footprint = nullptr)
      : configuration_(configuration), footprint_(footprint) {}

  [[nodiscard]] const Configuration& configuration() const { return configuration_; }
  [[nodiscard]] const Node& operator[](NodeId id) const { return configuration_.term[id]; }

  /// Starts ⟨term, environment⟩ just before `node`, in parallel with it.
  void start_beside(NodeId node, const core::Term& term, const Environment& environment);
  /// Puts ⟨term, environment⟩ in the place of `node`.
  void replace(NodeId node, const core::Term& term, const Environment& environment);
  /// Starts ⟨term, environment⟩ after the children of `frame`.
  void start_inside(NodeId frame, const core::Term& term, const Environment& environment);
  /// Puts the body of a function in the place of its call.
  void unfold(NodeId call, const Value& function, const Calling& operands);
  NodeId add(Place place, Form form, Provenance from);
  void become(NodeId node, Form form);
  /// Replaces a node, and all inside it, by `stop`.
  void remove(NodeId node);
  /// Replaces a frame by what is in its hole.
  void dissolve(NodeId frame);
  /// [v/x]. The value may be `halted()`.
  void substitute(FutureId variable, Value value);

  CallId next_call(NodeId node) { return call_id(++configuration_.calls_made, node); }
  void set_timer(CallId call, std::int64_t deadline) { configuration_.timers.emplace(deadline, call); }
  ClockFrame& clock(NodeId frame);
  /// Sets the time, and answers the timers that are then due.
  void advance_time(std::int64_t now);
  std::string take_printed() { return std::move(printed_); }

  library::Store& store() override { return configuration_.store; }
  void print(std::string_view utf8) override { printed_ += utf8; }
  [[nodiscard]] std::int64_t now() const override { return configuration_.now; }
  void answer(CallId call, library::Answer answer) override;
  [[nodiscard]] bool is_waiting(CallId call) const override {
    return configuration_.pending(call) != nullptr;
  }

  /// Finds out which rules now apply at the nodes that the step touched. Gives the outside calls that it
  /// killed.
  std::vector<CallId> finish();

 private:
  void start(const core::Term& term, const Environment& environment, Place place, const core::Term* caller);
  void touch(NodeId node) { touched_.push_back(configuration_.term.ref(node)); }
  void erase(NodeId id);
  void forget(const Pending& pending, NodeId frame);
  void examine(NodeId id);
  void set_axiom(NodeId id, std::optional<Rule> axiom);
  void set_restless(NodeId id, bool restless);

  Configuration& configuration_;
  Footprint* footprint_;
  boost::container::small_vector<NodeRef, 32> touched_;
  std::string printed_;
  std::vector<CallId> abandoned_;
};

}  // namespace orc::semantics
