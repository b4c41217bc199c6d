// Moving a task between the heap and the stack.

#include <bit>
#include <ranges>

#include "grammar/unicode.hpp"
#include "interp/processor.hpp"

namespace orc::interp {

using Flow = Processor::Flow;

Processor::Processor(Orchestra& orchestra, Agenda& agenda, const library::Audience& audience)
    : orchestra_(orchestra),
      agenda_(agenda),
      audience_(audience),
      activations_(std::make_unique_for_overwrite<Activation[]>(2 * Agenda::longest_slice)) {}

Flow Processor::run(Task& task) {
  task_ = &task;
  cursor_.activation = activations_.get();
  if (task.state == Task::State::Failing)
    report(grammar::to_utf8(library::characters_of(task.value)), *task.call, task.origin);
  if ((task.state == Task::State::Resuming || orchestra_.halt(task)) && resume() == Flow::Running)
    return proceed();
  task_ = nullptr;
  return Flow::Idle;
}

Flow Processor::proceed() {
  Flow flow = Flow::Running;
  while (flow == Flow::Running) {
    run_usual_paths();
    flow = execute();
  }
  if (flow == Flow::Idle) task_ = nullptr;
  return flow;
}

/// Gives the task's value to its continuation. The stack is empty.
Flow Processor::resume() {
  while (!task_->continuation.is_boxed()) {
    if (!orchestra_.publish(*task_)) return Flow::Idle;
  }
  thaw();
  return Flow::Running;
}

void Processor::thaw() {
  const Value held = std::move(task_->continuation);
  auto& frame = held.as_mutable<Frame>();
  const Point& point = *frame.point;
  if (registers_.size() < point.function->registers) registers_.resize(point.function->registers);
  cursor_ = {point.next, registers_.data(), activations_.get()};
  floor_ = point.floor;
  *cursor_.activation = {nullptr, frame.origin, end_of(floor_), nullptr};
  const bool is_shared = held.is_shared();
  const auto take = [&](Value& part) { return is_shared ? Value(part) : std::move(part); };
  Value* part = frame.trail();
  task_->continuation = take(*part);
  for (const Register r : point.live) cursor_.r[r] = take(*++part);
  cursor_.r[point.target] = std::move(task_->value);
}

/// From the bottom activation.
Flow Processor::publish(Value value) {
  task_->value = std::move(value);
  return resume();
}

// Within a mark that is not a region there is only this task, so all of the mark has halted.
Flow Processor::halt() {
  auto& [pc, r, activation] = cursor_;
  while (pc->place->mark == nullptr && activation->call != nullptr) {
    pc = activation--->call;
    r -= pc->a;
  }
  const Mark* mark = pc->place->mark;
  if (activation->call == nullptr && mark == floor_) return orchestra_.halt(*task_) ? resume() : Flow::Idle;
  if (mark->form == Mark::Form::Otherwise) {
    pc = &mark->function->code[mark->alternative];
  } else {
    r[mark->target] = halted();
    pc = end_of(mark);
  }
  return Flow::Running;
}

void Processor::make_room(const Value* registers, const Function& function) {
  const auto needed = static_cast<std::size_t>(registers - registers_.data()) + function.registers;
  if (needed <= registers_.size()) return;
  const std::ptrdiff_t offset = cursor_.r - registers_.data();
  // The size says how much has to be tidied, so it keeps close to what is used.
  constexpr std::size_t spare = 1024;
  // Room that is never touched costs nothing, whereas each move touches fresh pages.
  constexpr std::size_t generous = 1U << 22U;
  if (needed > spare) registers_.reserve(std::max(generous, std::bit_ceil(needed + spare)));
  registers_.resize(needed + spare);
  cursor_.r = registers_.data() + offset;
}

std::span<const Value> Processor::tidy_stack() {
  const std::size_t used =
      task_ == nullptr ? 0 : (cursor_.r - registers_.data()) + cursor_.pc->place->function->registers;
  // A caller's registers may reach higher than its callee's, so the size stays.
  if (task_ == nullptr) registers_.clear();
  for (Value& stale : registers_ | std::views::drop(used)) stale = {};
  return std::span(registers_).first(used);
}

/// Whether a spill would start the left side of some pruning.
bool Processor::holds_back_left_side() const {
  const Instruction* at = cursor_.pc;
  for (const Activation* activation = cursor_.activation;; at = activation--->call) {
    const Mark* floor = activation->call == nullptr ? floor_ : nullptr;
    for (const Mark* mark = at->place->mark; mark != floor; mark = mark->outer)
      if (mark->form == Mark::Form::Pruning) return true;
    if (activation->call == nullptr) return false;
  }
}

/// Leaves only the running activation on the stack, with the innermost mark around it as its floor.
void Processor::spill() {
  Activation* const bottom = activations_.get();
  const Value* registers = cursor_.r;
  for (const Activation* callee = cursor_.activation; callee != bottom; --callee)
    registers -= callee->call->a;
  for (const Activation* caller = bottom; caller != cursor_.activation; ++caller) {
    const Instruction& call = *caller[1].call;
    open_regions(call.place->mark, registers, caller->origin);
    push_frame(point_after(call), registers, caller->origin);
    if (caller[1].method != nullptr) open_protected(call, caller->origin, *caller[1].method);
    registers += call.a;
    floor_ = nullptr;
  }
  const Instruction* origin = cursor_.activation->origin;
  open_regions(cursor_.pc->place->mark, registers, origin);
  floor_ = cursor_.pc->place->mark;
  *bottom = {nullptr, origin, end_of(floor_), nullptr};
  cursor_.activation = bottom;
}

void Processor::open_regions(const Mark* mark, const Value* registers, const Instruction* origin) {
  for (; mark != floor_; mark = mark->outer) marks_.push_back(mark);
  for (; !marks_.empty(); marks_.pop_back()) open_region(*marks_.back(), registers, origin);
}

// What follows the mark passes from the task to the region.
void Processor::open_region(const Mark& mark, const Value* registers, const Instruction* origin) {
  Value& continuation = task_->continuation;
  const auto frame_at = [&](const Point& point) {
    return Frame::make(point, registers, origin, continuation);
  };
  Region::Form form = Region::Form::Clock;
  Value subject;
  switch (mark.form) {
    case Mark::Form::Pruning:
      form = Region::Form::Pruning;
      subject = Future::make();
      left_sides_.push_back(orchestra_.spawn(*task_->region, frame_at(point_after(mark)), subject).ticket);
      break;
    case Mark::Form::StrictPruning:
      form = Region::Form::StrictPruning;
      continuation = frame_at(point_after(mark));
      break;
    case Mark::Form::Otherwise:
      form = Region::Form::Otherwise;
      subject = frame_at(alternative_of(mark));
      [[fallthrough]];
    case Mark::Form::Clock: push_frame(point_after(mark), registers, origin); break;
  }
  Region& region = orchestra_.enclose(*task_, form, mark.function, origin);
  region.next = std::move(continuation);
  region.subject = std::move(subject);
}

// A new task stays behind as the caller, because a site may have been given this one's ticket already.
void Processor::open_protected(const Instruction& call, const Instruction* origin, const Function& method) {
  Task& caller = orchestra_.spawn(*task_->region, std::move(task_->continuation), Closure::make(&method, {}));
  caller.call = &call;
  caller.origin = origin;
  orchestra_.wait(caller, Task::State::OnSite, false);
  orchestra_.protect(*task_, caller);
}

void Processor::push_frame(const Point& point, const Value* registers, const Instruction* origin) {
  if (point.only_publishes) return;
  task_->continuation = Frame::make(point, registers, origin, std::move(task_->continuation));
}

/// Takes the whole task off the stack, to go on at `point` later.
void Processor::suspend(const Point& point) {
  spill();
  push_frame(point, cursor_.r, cursor_.activation->origin);
}

// The right sides go first, so that a loop seldom finds an argument unfinished.
Flow Processor::yield(const Point& point, Value value) {
  suspend(point);
  task_->value = std::move(value);
  agenda_.add(task_->ticket);
  release_left_sides();
  return Flow::Idle;
}

/// Lets every call that is ready be made, before the task takes the response to this instruction.
Flow Processor::defer(Task::State state, Value value) {
  suspend(point_after(*cursor_.pc));
  task_->state = state;
  task_->value = std::move(value);
  agenda_.defer(task_->ticket);
  release_left_sides();
  return Flow::Idle;
}

void Processor::release_left_sides() {
  for (; !left_sides_.empty(); left_sides_.pop_back()) agenda_.add(left_sides_.back());
}

}  // namespace orc::interp
