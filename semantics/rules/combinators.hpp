#pragma once

// Publication, and what the combinators do with it and with halting.
// The rules by which they merely pass a step on (Par, SeqStep and so on) are in trace/derivation.cpp.

#include <boost/container/small_vector.hpp>

#include "semantics/consumer.hpp"
#include "semantics/rules/notation.hpp"
#include "semantics/rules/protection.hpp"

namespace orc::semantics::rules {

/// Takes a publication outwards from `frame` to the first frame that consumes it.
inline Step pass_outwards(Machine& machine, NodeId frame, Value v, const Provenance& source);

//  ──────────────  Publish
//   v ─!v→ stop
struct Publish {
  static constexpr Rule name = Rule::Publish;
  static bool premise(const Situation& /*at*/, const Publishing& a) { return is_value(a.value); }
  static Step conclusion(const Redex& redex) {
    Value v = redex.form<Publishing>().value;
    const NodeId frame = redex.node().parent;
    const Provenance source = redex.node().from;
    redex.halts();
    return pass_outwards(redex.machine, frame, std::move(v), source);
  }
};

//              F ─!v→ F'
//  ─────────────────────────────────────  SeqSpawn
//   F >x> G ─τ→ [v/x]G | (F' >x> G)
inline Rule seq_spawn(const Redex& frame, Value v) {
  const auto& code = frame.code<core::Sequential>();
  frame.machine.start_beside(frame.id, *code.right,
                             frame.form<SequenceFrame>().environment.with(code.variable, std::move(v)));
  return Rule::SeqSpawn;
}

//        G ─!v→ G'
//  ─────────────────────  PruneBind
//   F <x< G ─τ→ [v/x]F
inline Rule prune_bind(const Redex& frame, Value v) {
  frame.machine.substitute(frame.form<PruneFrame>().variable, std::move(v));
  frame.halts();
  return Rule::PruneBind;
}

//  ─────────────────────────  PruneHalt
//   F <x< stop ─τ→ [⊥/x]F
struct PruneHalt {
  static constexpr Rule name = Rule::PruneHalt;
  static bool premise(const Situation& at, const PruneFrame& /*frame*/) { return at.node.is_empty(); }
  static void conclusion(const Redex& redex) {
    redex.machine.substitute(redex.form<PruneFrame>().variable, halted());
    redex.halts();
  }
};

//     F ─!v→ F'
//  ────────────────  OtherwisePublish
//   F ; G ─!v→ F'
inline void otherwise_publish(const Redex& frame) {
  frame.machine.dissolve(frame.id);
}

//  ──────────────────  OtherwiseHalt
//   stop ; G ─τ→ G
struct OtherwiseHalt {
  static constexpr Rule name = Rule::OtherwiseHalt;
  static bool premise(const Situation& at, const OtherwiseFrame& /*frame*/) { return at.node.is_empty(); }
  static void conclusion(const Redex& redex) {
    redex.becomes(redex.code<core::Otherwise>().right, redex.form<OtherwiseFrame>().environment);
  }
};

inline Step pass_outwards(Machine& machine, NodeId frame, Value v, const Provenance& source) {
  boost::container::small_vector<NodeId, 4> passed;
  for (; passes_publications(machine[frame]); frame = machine[frame].parent) {
    if (machine[frame].is<OtherwiseFrame>()) passed.push_back(frame);
  }
  // The outermost goes first, so that what each frame holds is moved only once.
  for (auto otherwise = passed.rbegin(); otherwise != passed.rend(); ++otherwise) {
    otherwise_publish({machine, *otherwise});
  }
  const Redex consumer{machine, frame};
  const Provenance place = consumer.node().from;
  if (consumer.node().is<TopFrame>()) return {Publication{std::move(v)}, Rule::Publish, source};
  if (consumer.node().is<SequenceFrame>()) return {Internal{}, seq_spawn(consumer, std::move(v)), place};
  if (consumer.node().is<PruneFrame>()) return {Internal{}, prune_bind(consumer, std::move(v)), place};
  const bool is_awaited = machine.is_waiting(consumer.form<ProtectedFrame>().caller);
  return {Internal{}, is_awaited ? protected_return(consumer, std::move(v)) : protected_drop(), place};
}

}  // namespace orc::semantics::rules
