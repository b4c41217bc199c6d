#include "semantics/site_calls.hpp"

#include <fmt/core.h>

#include "grammar/overloaded.hpp"
#include "grammar/wording.hpp"
#include "library/data.hpp"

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
    const std::int64_t time_left = std::numeric_limits<std::int64_t>::max() - machine.now();
    const std::int64_t deadline = machine.now() + std::min(response.milliseconds, time_left);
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
    if (auto message = why_not_ordered(clock, response.time))
      return machine.become(node, Failing{std::move(*message)});
    auto order = clock.awaited.key_comp().compare(response.time, clock.time.value_or(response.time), machine);
    if (auto* message = std::get_if<std::string>(&order))
      return machine.become(node, Failing{std::move(*message)});
    if (clock.time && std::get<int>(order) < 0) return answer(std::nullopt);
    if (clock.time && std::get<int>(order) == 0) return answer(Value::boolean(false));
    clock.awaited[response.time].push_back(made.id);
    wait(Pending::On::VirtualTime, true);
  }

  // A time must equal itself, and any awaited time that is neither before nor after it.
  [[nodiscard]] std::optional<std::string> why_not_ordered(const ClockFrame& clock, const Value& time) const {
    const auto tie = clock.awaited.find(time);
    auto order =
        clock.awaited.key_comp().compare(time, tie == clock.awaited.end() ? time : tie->first, machine);
    if (auto* message = std::get_if<std::string>(&order)) return std::move(*message);
    if (std::get<int>(order) == 0) return std::nullopt;
    return "the comparator of this clock does not put its times in an order";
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
  if (const std::optional<Value> function = configuration.futures.function_named(call.target())) {
    const core::Definition& definition = definition_of(*function);
    return fmt::format("{} takes {}, but got {}",
                       definition.name.empty() ? "this lambda" : "`" + definition.name + "`",
                       grammar::counted(definition.parameters.size(), "argument"), call.arguments().size());
  }
  const std::string shown = library::write_briefly(call.target(), configuration.store);
  return shown + (call.target().is(Kind::Record) ? " cannot be called, because it has no `apply` member"
                                                 : " cannot be called: it is neither a function nor a site");
}

}  // namespace orc::semantics
