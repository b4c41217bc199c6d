// Calling a site, and doing what it leaves to the engine.

#include "core/runtime_errors.hpp"
#include "grammar/overloaded.hpp"
#include "interp/processor.hpp"
#include "interp/reports.hpp"
#include "library/values/boxes.hpp"

namespace orc::interp {

using Flow = Processor::Flow;

Flow Processor::call_site(const library::Site& site, const Value& callee, std::span<const Value> arguments) {
  library::Call call{orchestra_, task_->ticket, arguments};
  if (site.range) call.draw = agenda_.draw(library::range_of(callee, arguments, orchestra_.store()));
  library::Response response = library::invoke(callee, call);
  auto* published = std::get_if<library::Publish>(&response);
  if (published == nullptr || orchestra_.options().calls_before_responses)
    return take_response(response, callee, arguments);
  if (site.effect != library::Effect::Pure && agenda_.interrupts())
    return yield(point_after(*cursor_.pc), std::move(published->value));
  return go_on_with(published->value);
}

/// Takes a Method and the call after it.
Flow Processor::call_method(const library::Site& method) {
  const Instruction& instruction = *++cursor_.pc;
  Value& receiver = cursor_.r[instruction.a];
  library::Call call{orchestra_, task_->ticket, {&receiver + 1, instruction.b}, 0, std::move(receiver)};
  library::Response response = library::invoke_method(method, call);
  if (auto* published = std::get_if<library::Publish>(&response)) return go_on_with(published->value);
  receiver = library::make_method(method, call.self);
  return take_response(response, receiver, call.arguments);
}

inline Flow Processor::go_on_with(Value& value) {
  cursor_.r[cursor_.pc++->to] = std::move(value);
  return pulse_.has_beaten() ? Flow::Paused : Flow::Running;
}

Flow Processor::take_response(library::Response& response, const Value& callee,
                              std::span<const Value> arguments) {
  const grammar::SemanticOptions& options = orchestra_.options();
  const Flow flow = match(
      response, [&](library::Publish& p) { return respond(std::move(p.value)); },
      [&](library::Halt) { return respond(std::nullopt); },
      [&](library::Fail& f) { return fail(std::move(f.message)); },
      [&](library::Wait w) {
        return wait_for_site(callee, w.quiescent && !options.queued_calls_hold_clocks);
      },
      [&](library::Sleep s) {
        orchestra_.set_timer(*task_, s.milliseconds);
        return wait_for_site(callee, s.quiescent && !options.timers_hold_clocks);
      },
      [&](library::AwaitVirtualTime& a) { return await_virtual_time(callee, a.time); },
      [&](library::ReadVirtualTime) {
        const Clock* clock = nearest_clock();
        return respond(clock == nullptr ? std::nullopt : clock->time);
      },
      [&](library::Execute& e) { return execute_protected(std::move(e.function), arguments.size()); },
      [&](library::AskOutside) {
        // The outside may need the objects among the operands until it answers.
        wait_for_site(library::make_cons(callee, library::make_list(arguments)), false);
        orchestra_.ask_outside(*task_, callee, arguments);
        return Flow::Idle;
      });
  return flow == Flow::Running && pulse_.has_beaten() ? Flow::Paused : flow;
}

/// Takes a site's response: a value, or the news that there will be none.
Flow Processor::respond(std::optional<Value> value) {
  if (orchestra_.options().calls_before_responses)
    return value ? defer(Task::State::Resuming, std::move(*value)) : defer(Task::State::Halting, {});
  if (!value) return halt();
  cursor_.r[cursor_.pc++->to] = std::move(*value);
  return Flow::Running;
}

Flow Processor::take_answer(library::Answer answer) {
  return match(
      answer, [&](library::Publish& p) { return respond(std::move(p.value)); },
      [&](library::Halt) { return respond(std::nullopt); },
      [&](library::Fail& f) { return fail(std::move(f.message)); });
}

Flow Processor::wait_for_site(const Value& callee, bool quiescent) {
  suspend(point_after(*cursor_.pc));
  task_->value = callee;
  if (callee.is(Kind::Method) && std::holds_alternative<std::monostate>(task_->alarm)) {
    task_->alarm = callee.as<library::MethodBox>().site;
    task_->value = callee.as<library::MethodBox>().receiver;
  }
  task_->call = cursor_.pc;
  task_->origin = cursor_.activation->origin;
  orchestra_.wait(*task_, Task::State::OnSite, quiescent);
  release_left_sides();
  return Flow::Idle;
}

// A protected execution that is still on the stack would hide it.
Clock* Processor::nearest_clock() {
  spill();
  release_left_sides();
  return task_->region->clock;
}

Flow Processor::await_virtual_time(const Value& callee, const Value& time) {
  Clock* clock = nearest_clock();
  if (clock == nullptr) return respond(std::nullopt);
  const auto tie = clock->awaited.find(time);
  const Value* tied = tie == clock->awaited.end() ? nullptr : &tie->first;
  if (auto answer = library::answer_at_once(clock->awaited.key_comp(), time, clock->time, tied, orchestra_))
    return take_answer(std::move(*answer));
  task_->alarm = clock->awaited.emplace(time, task_);
  return wait_for_site(callee, true);
}

// Until it is spilled, a protected execution is just like the call of a function, in the same window.
Flow Processor::execute_protected(Value function, std::size_t arguments) {
  const Function& method = function_of(function);
  if (method.parameters != arguments) return fail(core::wrong_argument_count(*method.definition, arguments));
  auto& [pc, r, activation] = cursor_;
  if (agenda_.fuel <= 0) return yield(point_before(*pc));
  --agenda_.fuel;
  make_room(r + pc->a, method);
  activation[1] = {pc, origin_of_call(*pc, activation->origin), nullptr, &method};
  ++activation;
  r += pc->a;
  *r = std::move(function);
  pc = method.code.data();
  return Flow::Running;
}

}  // namespace orc::interp
