#pragma once

// The forms of a running term. An operand is a value, or a future for a variable that is not bound.

#include <boost/container/small_vector.hpp>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "library/clocks.hpp"
#include "library/site.hpp"
#include "semantics/environment.hpp"

namespace orc::semantics {

using library::CallId;
using NodeId = std::uint32_t;
using FutureId = std::uint32_t;
using Values = boost::container::small_vector<Value, 3>;

constexpr NodeId no_node = std::numeric_limits<NodeId>::max();

/// Names one node for good, although its number is used again once it is gone.
struct NodeRef {
  NodeId id = no_node;
  std::uint32_t serial = 0;
};

// A CallId holds the number k that labels show, and the node that waits.
constexpr int node_bits = 28;
constexpr CallId call_id(std::uint64_t k, NodeId node) {
  return k << node_bits | node;
}
constexpr std::uint64_t number_of(CallId call) {
  return call >> node_bits;
}
constexpr NodeId node_of(CallId call) {
  return call & ((CallId{1} << node_bits) - 1);
}

// Leaves

/// v, or x
struct Publishing {
  Value value;
};
/// a(a, ..., a)
struct Calling {
  Values operands;
  [[nodiscard]] const Value& target() const { return operands.front(); }
  [[nodiscard]] std::span<const Value> arguments() const {
    return {operands.data() + 1, operands.size() - 1};
  }
};
/// ?k, a call that its site has not answered.
struct Pending {
  enum class On : std::uint8_t { Site, Timer, VirtualTime, Execution, Outside };
  CallId id = 0;
  Calling call;
  On on = On::Site;
  bool quiescent = false;
  std::int64_t deadline = 0;  ///< Of a Timer.
};
/// ?k, whose response is on its way: a value, or the news that there will be none.
struct Answered {
  CallId id = 0;
  std::optional<Value> value;
};
/// A run-time error that is yet to be reported.
struct Failing {
  std::string message;
};
/// a.k
struct Selecting {
  Value target;
};
/// if a then F else G
struct Testing {
  Value test;
  Environment environment;
};
/// match a, ..., a with P, ..., P then F else G
struct Matching {
  Values subjects;
  Environment environment;
};
/// Vclock(a) >> F
struct StartingClock {
  Value comparator;
  Environment environment;
};

// Frames. The children of a frame run in parallel in its hole [].

/// The whole program, and the protected executions beside it.
struct TopFrame {};
/// [] >x> G
struct SequenceFrame {
  Environment environment;
};
/// <x< []. The left side needs no frame: it stands among the siblings before this one.
struct PruneFrame {
  FutureId variable = 0;
};
/// [] ; G
struct OtherwiseFrame {
  Environment environment;
};
/// protected k []
struct ProtectedFrame {
  CallId caller = 0;
};

/// clock t []
struct ClockFrame {
  std::map<Value, std::vector<CallId>, library::TimeOrder> awaited;  ///< Live calls of Vawait.
  std::optional<Value> time;
  std::uint32_t restless = 0;  ///< How many nodes in its scope are not quiescent.
};

struct Vacant {};

// The leaves come first, then the frames.
using Form = std::variant<Vacant, Publishing, Calling, Pending, Answered, Failing, Selecting, Testing,
                          Matching, StartingClock, TopFrame, SequenceFrame, PruneFrame, OtherwiseFrame,
                          ProtectedFrame, ClockFrame>;

inline bool is_frame(const Form& form) {
  return form.index() >= Form(TopFrame{}).index();
}

/// The operands for which a form may have to wait.
std::span<Value> operands_of(Form& form);
std::span<const Value> operands_of(const Form& form);

/// The environment of the code that a form has yet to start, if it has any.
const Environment* environment_of(const Form& form);

}  // namespace orc::semantics
