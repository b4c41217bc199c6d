// What an instruction does when it cannot take its usual path.

#include <algorithm>
#include <array>

#include "core/runtime_errors.hpp"
#include "interp/processor.hpp"
#include "interp/reports.hpp"
#include "library/class.hpp"

namespace orc::interp {

using Flow = Processor::Flow;

namespace {

bool needs_time(const library::Site& site) {
  return site.effect == library::Effect::Timed || site.effect == library::Effect::ReadsTime;
}

}  // namespace

Flow Processor::execute() {
  const auto& [pc, r, activation] = cursor_;
  if (pc == activation->stop) return publish(std::move(r[floor_->target]));
  if (pc->op == Op::Method) {
    if (const library::Site* method = ready_method()) return call_method(*method);
  }
  if (pc->op == Op::Call || pc->op == Op::TailCall || pc->op == Op::ConsCall) return call();
  if (pc->op == Op::Fork) return fork();
  if (pc->op == Op::Pack) return pack();
  if (pc->op == Op::Unpack) return unpack();
  if (pc->op == Op::Halt) return halt();
  if (pc->op == Op::Defer) return defer(Task::State::Resuming, r[pc->to]);
  const std::vector<Register>& operands = pc->place->operands;
  if (std::ranges::all_of(operands, [&](Register operand) { return is_value(r[operand]); }))
    return execute_strict();
  return await(operands).value_or(Flow::Running);
}

/// All its operands are values.
Flow Processor::execute_strict() {
  const Instruction& instruction = *cursor_.pc;
  Value& a = cursor_.r[instruction.a];
  if (instruction.op == Op::Return) return publish(std::move(a));
  if (instruction.op == Op::Member || instruction.op == Op::Method) return member();
  if (instruction.op == Op::Test) return test();
  if (instruction.op == Op::StartClock) return start_clock();
  const std::array arguments{a, instruction.has_constant ? instruction.constant : cursor_.r[instruction.b]};
  const std::size_t count = instruction.place->operands.size() + (instruction.has_constant ? 1 : 0);
  const Value& callee = instruction.place->site;
  return call_site(callee.as_site(), callee, std::span(arguments).first(count));
}

// It waits for all at once, because it must go on as soon as any one of them halts.
std::optional<Flow> Processor::await(std::span<const Register> operands) {
  bool waits = false;
  for (const Register operand : operands) {
    Value& value = cursor_.r[operand];
    if (is_unsettled(value) && resolve(value) != nullptr) waits = true;
    if (is_halted(value)) return starve();
  }
  if (!waits) {
    update_variables();
    return std::nullopt;
  }
  task_->awaited = 0;
  for (const Register operand : operands) {
    if (Future* future = resolve(cursor_.r[operand])) orchestra_.subscribe(*task_, *future);
  }
  suspend(point_before(*cursor_.pc));
  orchestra_.wait(*task_, Task::State::OnFutures, true);
  release_left_sides();
  return Flow::Idle;
}

// An operand is often the copy of a variable, which a loop would pass on as a settled future for ever.
void Processor::update_variables() const {
  constexpr Register most_updated = 16;
  for (Value& variable : std::span(cursor_.r, std::min(cursor_.pc->place->function->registers, most_updated)))
    if (is_future(variable)) resolve(variable);
}

Flow Processor::starve() {
  const Instruction& instruction = *cursor_.pc;
  const bool is_guard =
      instruction.op == Op::Test && std::get<core::Conditional>(instruction.place->term->form).is_guard;
  if (!is_guard && !is_match(instruction.op)) return halt();
  cursor_.pc += instruction.jump;
  return Flow::Running;
}

Flow Processor::call() {
  const Instruction& instruction = *cursor_.pc;
  const std::span<const Register> operands = instruction.place->operands;
  Value& callee = cursor_.r[instruction.a];
  if (is_future(callee) || is_halted(callee)) {
    if (const std::optional<Flow> flow = await(operands.first(1))) return *flow;
  }
  if (is_function(callee)) return call_function();
  if (const Value* apply = callee.is(Kind::Record) ? library::find_field(callee, "apply") : nullptr) {
    callee = *apply;
    return Flow::Running;
  }
  const library::Site* site = library::site_of(callee);
  if (site == nullptr) return fail(core::not_callable(callee, orchestra_.store()));
  const std::span<const Value> arguments(&callee + 1, instruction.b);
  if (!std::ranges::all_of(arguments, is_value)) return await(operands.subspan(1)).value_or(Flow::Running);
  if (needs_time(*site) && agenda_.is_look_due()) return Flow::Paused;
  if (site->effect != library::Effect::Pure && !needs_time(*site) && agenda_.interrupts())
    return yield(point_before(instruction));
  // This saves asking the site what to execute.
  if (site->effect == library::Effect::Executes)
    return execute_protected(*library::function_behind(callee), arguments.size());
  return call_site(*site, callee, arguments);
}

/// The method that this instruction names, if nothing stands between it and its call. Else null.
const library::Site* Processor::ready_method() const {
  const Value* window = cursor_.r + cursor_.pc->a;
  const library::Site* method = cursor_.pc->place->member.method(*window);
  if (method == nullptr || method->range || needs_time(*method) || agenda_.is_random()) return nullptr;
  for (const Value& argument : std::span(window + 1, cursor_.pc[1].b))
    if (!is_value(argument)) return nullptr;
  return method;
}

/// Clears the way for the usual path.
Flow Processor::call_function() {
  const Instruction& instruction = *cursor_.pc;
  const Function& function = function_of(cursor_.r[instruction.a]);
  if (function.parameters != instruction.b)
    return fail(core::wrong_argument_count(*function.definition, instruction.b));
  if (agenda_.fuel <= 0) {
    // With nobody else to run, the task stays on the stack while that has room for another slice.
    const bool has_room = cursor_.activation - activations_.get() < Agenda::longest_slice;
    if (orchestra_.has_other_work() || !has_room || holds_back_left_side())
      return yield(point_before(instruction));
    agenda_.start_slice();
    return Flow::Paused;
  }
  make_room(cursor_.r + instruction.a, function);
  return pulse_.has_beaten() ? Flow::Paused : Flow::Running;
}

Flow Processor::fork() {
  spill();
  Value frame =
      Frame::make(branch_of(*cursor_.pc), cursor_.r, cursor_.activation->origin, task_->continuation);
  agenda_.add_soon(orchestra_.spawn(*task_->region, std::move(frame)).ticket);
  release_left_sides();
  ++cursor_.pc;
  return agenda_.interrupts_fork() ? yield(point_before(*cursor_.pc)) : Flow::Running;
}

Flow Processor::pack() {
  const Instruction& instruction = *cursor_.pc++;
  std::vector<Value> parts;
  parts.reserve(instruction.place->operands.size());
  for (const Register operand : instruction.place->operands) parts.push_back(cursor_.r[operand]);
  cursor_.r[instruction.to] = Closure::make(nullptr, parts);
  return Flow::Running;
}

Flow Processor::unpack() {
  const Instruction& instruction = *cursor_.pc++;
  const Value bundle = std::move(cursor_.r[instruction.a]);
  const std::span<const Value> parts = bundle.as_mutable<Closure>().parts();
  std::ranges::copy(parts.first(instruction.b), cursor_.r + instruction.to);
  cursor_.r[instruction.a] = parts.back();
  return Flow::Running;
}

Flow Processor::member() {
  MemberCache& member = cursor_.pc->place->member;
  const Value& target = cursor_.r[cursor_.pc->a];
  if (const library::Site* method = member.method(target))
    return respond(library::make_method(*method, target));
  return take_answer(library::member(target, member.key()));
}

/// The test is not a Boolean.
Flow Processor::test() {
  const Instruction& instruction = *cursor_.pc;
  const auto& conditional = std::get<core::Conditional>(instruction.place->term->form);
  report(core::not_a_boolean(conditional, cursor_.r[instruction.a], orchestra_.store()), instruction,
         cursor_.activation->origin);
  return starve();
}

Flow Processor::start_clock() {
  const Value& comparator = cursor_.r[cursor_.pc->a];
  if (!library::is_comparator(comparator))
    return fail(core::not_a_comparator(comparator, orchestra_.store()));
  spill();
  floor_ = cursor_.pc++->place->clock;
  open_region(*floor_, cursor_.r, cursor_.activation->origin);
  cursor_.activation->stop = end_of(floor_);
  orchestra_.start_clock(*task_, comparator);
  release_left_sides();
  return Flow::Running;
}

Flow Processor::fail(std::string message) {
  report(std::move(message), *cursor_.pc, cursor_.activation->origin);
  return halt();
}

void Processor::report(std::string message, const Instruction& at, const Instruction* origin) const {
  CallStack stack;
  bool has_room = stack.add(at.place->function, origin);
  for (const Activation* callee = cursor_.activation; has_room && callee != activations_.get(); --callee)
    has_room = stack.add(callee->call->place->function, callee[-1].origin);
  if (has_room) stack.add_callers(*task_);
  audience_.error(
      {grammar::Severity::RuntimeError, users_term(at, origin).span, std::move(message), stack.notes()});
}

}  // namespace orc::interp
