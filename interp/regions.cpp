// What the regions do when something in them publishes, and when the last thing in them halts.

#include "interp/orchestra.hpp"

namespace orc::interp {
namespace {

using Form = Region::Form;

Region& add_region(Region& outer, Form form) {
  Region& region = *new Region;
  region.form = form;
  region.region = &outer;
  region.clock = outer.clock;
  outer.members.push_back(region);
  return region;
}

/// A `;` in tail position, which does nothing more once it has published.
bool only_passes_on(const Region& region) {
  return region.form == Form::Otherwise && !region.next.is_boxed();
}

Ticket caller_of(const Region& region) {
  return static_cast<Ticket>(region.subject.as_small_integer());
}

}  // namespace

Region& Orchestra::enclose(Task& task, Form form, const Function* function, const Instruction* origin) {
  Region& region = add_region(*task.region, form);
  region.function = function;
  region.origin = origin;
  move(task, region);
  return region;
}

// The task is alone in its new region. The clock takes over its hold on the clock outside.
void Orchestra::start_clock(Task& task, Value comparator) {
  Region& region = *task.region;
  region.own_clock = std::make_unique<Clock>(std::move(comparator));
  region.own_clock->outer = std::exchange(region.clock, region.own_clock.get());
  count_restless(region.clock, true);
}

void Orchestra::protect(Task& task, const Task& caller) {
  Region& region = add_region(top_, Form::Protected);
  region.subject = Value::integer(static_cast<std::int64_t>(caller.ticket));
  move(task, region);
}

bool Orchestra::publish(Task& task) {
  Region& region = *task.region;
  switch (region.form) {
    case Form::Top: audience_.publication(task.value, store_); return halt(task);
    case Form::Protected:
      answer(caller_of(region), library::Publish{std::move(task.value)});
      return halt(task);
    case Form::Pruning: {
      const Value future = std::move(region.subject);
      leave(task, region, {});
      settle(future.as_mutable<Future>(), std::move(task.value));
      return halt(task);
    }
    case Form::StrictPruning: leave(task, region, std::move(region.next)); return true;
    case Form::Otherwise: region.subject = {}; [[fallthrough]];
    case Form::Clock: break;
  }
  Region& outer = *region.region;
  task.continuation = region.next;
  move(task, outer);
  if (region.members.empty()) {
    discard(region);
  } else if (only_passes_on(region) && only_passes_on(outer)) {
    // This value is about to end the outer `;`. Stepping out of it keeps a loop through `;` flat.
    region.unlink();
    region.region = outer.region;
    outer.region->members.push_back(region);
  }
  return true;
}

bool Orchestra::halt(Task& task) {
  for (;;) {
    Region& region = *task.region;
    if (region.form == Form::Top || &region.members.front() != &region.members.back()) {
      discard(task);
      return false;
    }
    if (region.form == Form::Pruning) settle(region.subject.as_mutable<Future>(), halted());
    if (region.form == Form::Protected) answer(caller_of(region), library::Halt{});
    Value heir;
    if (region.form == Form::StrictPruning) heir = std::move(region.next);
    if (region.form == Form::Otherwise) heir = std::move(region.subject);
    leave(task, region, std::move(heir));
    if (!task.continuation.is_boxed()) continue;
    task.state = Task::State::Resuming;
    task.value = halted();
    return true;
  }
}

void Orchestra::move(Task& task, Region& region) {
  if (region.clock != task.region->clock) {
    count_restless(region.clock, true);
    count_restless(task.region->clock, false);
  }
  task.unlink();
  task.region = &region;
  region.members.push_back(task);
}

/// Takes the task out of its region, and kills the region.
void Orchestra::leave(Task& task, Region& region, Value continuation) {
  task.continuation = std::move(continuation);
  move(task, *region.region);
  kill_members(region);
  discard(region);
}

void Orchestra::kill_members(Region& root) {
  for (Region* region = &root; region != &root || !root.members.empty();) {
    if (region->members.empty()) {
      discard(*std::exchange(region, region->region));
    } else if (Member& member = region->members.front(); member.is_task) {
      discard(static_cast<Task&>(member));
    } else {
      region = &static_cast<Region&>(member);
    }
  }
}

void Orchestra::discard(Region& region) {
  if (region.own_clock && region.own_clock->holds_outer) count_restless(region.region->clock, false);
  delete &region;
}

}  // namespace orc::interp
