// Calling a site, and doing what it leaves to the engine.

#include "core/runtime_errors.hpp"
#include "grammar/overloaded.hpp"
#include "interp/processor.hpp"
#include "interp/reports.hpp"

namespace orc::interp {

using Flow = Processor::Flow;

Flow Processor::call_site(const Value& callee, std::span<const Value> arguments) {
  const library::Site& site = *library::site_of(callee);
  library::Call call{orchestra_, task_->ticket, arguments};
  if (site.range) call.draw = agenda_.draw(library::range_of(callee, arguments, orchestra_.store()));
  library::Response response = library::invoke(callee, call);
  const Flow flow = match(
      response,
      [&](library::Publish& p) {
        if (site.effect == library::Effect::Pure || !agenda_.interrupts())
          return go_on_with(std::move(p.value));
        return yield(point_after(*cursor_.pc), std::move(p.value));
      },
      [&](library::Halt) { return halt(); }, [&](library::Fail& f) { return fail(std::move(f.message)); },
      [&](library::Wait w) { return wait_for_site(callee, w.quiescent); },
      [&](library::Sleep s) {
        orchestra_.set_timer(*task_, s.milliseconds);
        return wait_for_site(callee, s.quiescent);
      },
      [&](library::AwaitVirtualTime& a) { return await_virtual_time(callee, a.time); },
      [&](library::ReadVirtualTime) {
        const Clock* clock = task_->region->clock;
        return clock != nullptr && clock->time ? go_on_with(*clock->time) : halt();
      },
      [&](library::Execute& e) { return execute_protected(callee, e.function, arguments); },
      [&](library::AskOutside) {
        // The outside may need the objects among the operands until it answers.
        wait_for_site(library::make_cons(callee, library::make_list(arguments)), false);
        orchestra_.ask_outside(*task_, callee, arguments);
        return Flow::Idle;
      });
  return flow == Flow::Running && pulse_.has_beaten() ? Flow::Paused : flow;
}

Flow Processor::take_answer(library::Answer answer) {
  return match(
      answer, [&](library::Publish& p) { return go_on_with(std::move(p.value)); },
      [&](library::Halt) { return halt(); }, [&](library::Fail& f) { return fail(std::move(f.message)); });
}

Flow Processor::wait_for_site(const Value& callee, bool quiescent) {
  suspend(point_after(*cursor_.pc));
  task_->value = callee;
  task_->call = cursor_.pc;
  task_->origin = cursor_.activation->origin;
  orchestra_.wait(*task_, Task::State::OnSite, quiescent);
  release_left_sides();
  return Flow::Idle;
}

Flow Processor::await_virtual_time(const Value& callee, const Value& time) {
  Clock* clock = task_->region->clock;
  if (clock == nullptr) return halt();
  const auto tie = clock->awaited.find(time);
  const Value* tied = tie == clock->awaited.end() ? nullptr : &tie->first;
  if (auto answer = library::answer_at_once(clock->awaited.key_comp(), time, clock->time, tied, orchestra_))
    return take_answer(std::move(*answer));
  task_->alarm = clock->awaited.emplace(time, task_);
  return wait_for_site(callee, true);
}

// The callee's window is already laid out as the function's first registers, but for the function itself.
Flow Processor::execute_protected(const Value& callee, const Value& function,
                                  std::span<const Value> arguments) {
  const Function& code = function_of(function);
  if (code.parameters != arguments.size())
    return fail(core::wrong_argument_count(*code.definition, arguments.size()));
  const Instruction* origin = origin_of_call(*cursor_.pc, cursor_.activation->origin);
  wait_for_site(callee, false);
  Value* window = cursor_.r + cursor_.pc->a;
  *window = function;
  Value frame = Frame::make(entry_of(code), window, origin, {});
  agenda_.add_soon(orchestra_.spawn(orchestra_.protect(*task_), std::move(frame)).ticket);
  return Flow::Idle;
}

}  // namespace orc::interp
