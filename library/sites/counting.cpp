// Semaphore and Counter.

#include "grammar/wording.hpp"
#include "library/inspection.hpp"
#include "library/sites/define.hpp"
#include "library/sites/queues.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {
namespace {

constexpr std::string_view action = "lambda() :: Signal";

struct SemaphoreState final : CopyableObject<SemaphoreState>, Inspectable {
  explicit SemaphoreState(std::int64_t start) : permits(start) {}
  void describe(Describer& describer) const override {
    describer.number(permits);
    acquirers.describe(describer);
    snoopers.describe(describer);
  }
  void inspect(Inspection& inspection) const override {
    inspection.say(grammar::counted(permits, "permit"));
    inspection.say_waiting(acquirers, "acquirer");
    inspection.say_waiting(snoopers, "snooper");
  }
  std::int64_t permits;
  CallQueue acquirers;
  CallSet snoopers;
};

Response acquire_now(Call& call) {
  if (state_of<SemaphoreState>(call).permits == 0) return Halt{};
  --modify_state<SemaphoreState>(call).permits;
  return publish_signal();
}

Response acquire(Call& call) {
  if (state_of<SemaphoreState>(call).permits > 0) return acquire_now(call);
  auto& semaphore = modify_state<SemaphoreState>(call);
  semaphore.snoopers.release(call.engine);
  return semaphore.acquirers.enqueue(call);
}

Response release(Call& call) {
  auto& semaphore = modify_state<SemaphoreState>(call);
  if (semaphore.acquirers.empty()) {
    ++semaphore.permits;
  } else {
    semaphore.acquirers.answer_oldest(call.engine, Publish{});
  }
  return publish_signal();
}

Response snoop_now(Call& call) {
  return state_of<SemaphoreState>(call).acquirers.empty() ? Halt{} : publish_signal();
}

Response snoop(Call& call) {
  if (!state_of<SemaphoreState>(call).acquirers.empty()) return publish_signal();
  return modify_state<SemaphoreState>(call).snoopers.insert(call);
}

Response new_semaphore(Call& call) {
  return publish_new<SemaphoreState>(call, semaphore_class(), count_argument(call, 0));
}

struct CounterState final : CopyableObject<CounterState>, Inspectable {
  explicit CounterState(std::int64_t start) : count(start) {}
  void describe(Describer& describer) const override {
    describer.number(count);
    awaiting_zero.describe(describer);
  }
  void inspect(Inspection& inspection) const override {
    inspection.say("at " + std::to_string(count));
    inspection.say_waiting(awaiting_zero, "call", " for zero");
  }
  std::int64_t count;
  CallSet awaiting_zero;
};

Response increment(Call& call) {
  ++modify_state<CounterState>(call).count;
  return publish_signal();
}

Response decrement(Call& call) {
  if (state_of<CounterState>(call).count == 0) return Halt{};
  auto& counter = modify_state<CounterState>(call);
  if (--counter.count == 0) counter.awaiting_zero.release(call.engine);
  return publish_signal();
}

Response on_zero(Call& call) {
  if (state_of<CounterState>(call).count == 0) return publish_signal();
  return modify_state<CounterState>(call).awaiting_zero.insert(call);
}

Response counter_value(Call& call) {
  return publish_integer(state_of<CounterState>(call).count);
}

Response new_counter(Call& call) {
  return publish_new<CounterState>(call, counter_class(),
                                   call.arguments.empty() ? 0 : count_argument(call, 0));
}

}  // namespace

const Class& semaphore_class() {
  static const Class type{.name = "Semaphore",
                          .structural = true,
                          .methods = {
                              stateful_site("acquire", action, acquire),
                              stateful_site("release", action, release),
                              stateful_site("acquireD", action, acquire_now),
                              stateful_site("snoop", action, snoop),
                              stateful_site("snoopD", action, snoop_now),
                          }};
  return type;
}

const Class& counter_class() {
  static const Class type{.name = "Counter",
                          .structural = true,
                          .methods = {
                              stateful_site("inc", action, increment),
                              stateful_site("dec", action, decrement),
                              stateful_site("onZero", action, on_zero),
                              stateful_site("value", "lambda() :: Integer", counter_value),
                          }};
  return type;
}

const Exports& counting_sites() {
  static const Exports sites{
      {"orc.lib.state.Semaphore",
       typed_site("Semaphore", Effect::Allocates, {"lambda(Integer) :: Semaphore"}, new_semaphore)},
      {"orc.lib.state.Counter",
       typed_site("Counter", Effect::Allocates, {"lambda() :: Counter", "lambda(Integer) :: Counter"},
                  new_counter)},
  };
  return sites;
}

}  // namespace orc::library
