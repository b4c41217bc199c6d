#include "semantics/site_calls.hpp"

#include "core/runtime_errors.hpp"

namespace orc::semantics {
namespace {

/// Acts on a site's response to the call `made` at `node`.
struct ResponseHandler {
  Machine& machine;
  NodeId node;
  SiteCall& made;

  void answer(std::optional<Value> value) const { machine.become(node, Answered{made.id, std::move(value)}); }
  void wait(Pending::On on, bool quiescent, std::int64_t deadline = 0) const {
    machine.become(node, Pending{made.id, made.call, on, quiescent, deadline});
  }

  void operator()(library::Publish& response) const { answer(std::move(response.value)); }
  void operator()(library::Halt /*response*/) const { answer(std::nullopt); }
  void operator()(library::Fail& response) const {
    machine.become(node, Failing{std::move(response.message)});
  }
  void operator()(library::Wait response) const { wait(Pending::On::Site, response.quiescent); }

  void operator()(library::Sleep response) const {
    const std::int64_t deadline = library::deadline_after(machine.now(), response.milliseconds);
    wait(Pending::On::Timer, response.quiescent, deadline);
    machine.set_timer(made.id, deadline);
  }

  void operator()(library::AskOutside /*response*/) const {
    wait(Pending::On::Outside, false);
    made.outside = true;
  }

  // The execution stands at the top, outside every `;`, pruning and clock.
  void operator()(library::Execute& response) const {
    wait(Pending::On::Execution, false);
    Calling body = made.call;
    body.operands.front() = std::move(response.function);
    const Provenance from = machine[node].from;
    machine.add({machine.add({Tree::top}, ProtectedFrame{made.id}, from)}, std::move(body), from);
  }

  void operator()(library::ReadVirtualTime /*response*/) const {
    const NodeId frame = machine[node].clock;
    answer(frame == no_node ? std::nullopt : machine.clock(frame).time);
  }

  // The past halts, the present gives false, and the future waits.
  void operator()(library::AwaitVirtualTime& response) const {
    if (machine[node].clock == no_node) return answer(std::nullopt);
    ClockFrame& clock = machine.clock(machine[node].clock);
    const auto tie = clock.awaited.find(response.time);
    if (auto at_once = library::answer_at_once(clock.awaited.key_comp(), response.time, clock.time,
                                               tie == clock.awaited.end() ? nullptr : &tie->first, machine))
      return std::visit(*this, *at_once);
    clock.awaited[response.time].push_back(made.id);
    wait(Pending::On::VirtualTime, true);
  }
};

}  // namespace

SiteCall call_site(Machine& machine, NodeId node, std::uint64_t draw) {
  SiteCall made{machine.next_call(node), std::get<Calling>(machine[node].form)};
  library::Call call{machine, made.id, made.call.arguments(), draw};
  library::Response response = library::invoke(made.call.target(), call);
  made.printed = machine.take_printed();
  std::visit(ResponseHandler{machine, node, made}, response);
  return made;
}

std::string why_not_callable(const Configuration& configuration, const Calling& call) {
  if (const std::optional<Value> function = configuration.futures.function_named(call.target()))
    return core::wrong_argument_count(definition_of(*function), call.arguments().size());
  return core::not_callable(call.target(), configuration.store);
}

}  // namespace orc::semantics
