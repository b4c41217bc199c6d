#pragma once

// All that is alive forms a tree. Its leaves are tasks, each of which publishes at most once.
// Its other nodes are regions: the few prunings, `;`s and clocks in which something has waited or forked.

#include <boost/intrusive/list.hpp>
#include <map>
#include <variant>

#include "interp/heap.hpp"
#include "library/clocks.hpp"

namespace orc::interp {

struct Region;
struct Task;

using Link = boost::intrusive::list_base_hook<boost::intrusive::link_mode<boost::intrusive::auto_unlink>>;
template <class Item>
using List = boost::intrusive::list<Item, boost::intrusive::constant_time_size<false>>;

/// Calls that wait for the same time stay in the order in which they were made.
using Timers = std::multimap<std::int64_t, Task*>;
using VirtualTimers = std::multimap<Value, Task*, library::TimeOrder>;

struct Member : Link {
  Region* region = nullptr;
  bool is_task = false;
};

struct Task : Member {
  enum class State : std::uint8_t {
    Vacant,
    // Active: on the agenda, or running.
    Resuming,  ///< Gives `value` to its continuation.
    Halting,
    Failing,  ///< `value` is the message.
    // Waiting.
    OnFutures,
    OnSite,  ///< `value` is the callee, or the function of a site that was made from one.
    OnOutside,
  };
  State state = State::Vacant;
  bool is_restless = false;   ///< Holds its clock back.
  std::uint32_t awaited = 0;  ///< While it is OnFutures, how many have yet to settle.
  Ticket ticket = 0;
  Value continuation;
  Value value;
  const Instruction* call = nullptr;  ///< The last one for which it waited.
  const Instruction* origin = nullptr;
  /// What will wake it. For a method, `value` is just the receiver, which saves a box for each blocked task.
  std::variant<std::monostate, const library::Site*, Timers::iterator, VirtualTimers::iterator> alarm;

  [[nodiscard]] bool is_calling() const { return state >= State::OnSite; }
};

struct Clock : Link {
  explicit Clock(Value comparator) : awaited(library::TimeOrder{std::move(comparator)}) {}
  VirtualTimers awaited;
  std::optional<Value> time;
  std::uint32_t restless = 0;  ///< How many tasks and inner clocks hold it back.
  Clock* outer = nullptr;
  bool holds_outer = true;
};

struct Region : Member {
  enum class Form : std::uint8_t {
    Top,
    Pruning,  ///< `subject` is its future. The left side runs already, and `next` only shows the call stack.
    StrictPruning,  ///< `next` is its left side, which starts when the region is over.
    Otherwise,      ///< `subject` is the frame of its right side, until it has published.
    Clock,
    Protected,  ///< `subject` is the ticket of its caller.
  };
  Form form = Form::Top;
  List<Member> members;
  Value next;  ///< The continuation of what comes out of it.
  Value subject;
  Clock* clock = nullptr;  ///< The nearest, which may be its own.
  std::unique_ptr<Clock> own_clock;
  const Function* function = nullptr;  ///< With `origin`, for the call stack.
  const Instruction* origin = nullptr;
};

}  // namespace orc::interp
