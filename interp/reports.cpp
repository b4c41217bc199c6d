#include "interp/reports.hpp"

#include <fmt/core.h>

#include "core/runtime_errors.hpp"
#include "library/values/boxes.hpp"

namespace orc::interp {
namespace {

Value callee_of(const Task& task) {
  const auto* method = std::get_if<const library::Site*>(&task.alarm);
  return method == nullptr ? task.value : library::make_method(**method, task.value);
}

std::string site_name(const Value& site, const library::Store& store) {
  if (!site.is(Kind::Closure)) return library::callee_name(site, store);
  const std::string& name = function_of(site).definition->name;
  return name.empty() ? "lambda" : name;
}

}  // namespace

// A run of the same call counts once, and an error costs a bounded time however deep it happens.
bool CallStack::add(const Function* function, const Instruction* origin) {
  constexpr std::size_t most_shown = 12;
  constexpr std::size_t most_looked_at = 2000;
  const bool is_users =
      function != nullptr && function->definition != nullptr && !function->definition->span.bundled();
  const bool is_new = is_users && (calls_.empty() || calls_.back() != std::pair(function, origin));
  is_cut_off_ = ++looked_at_ > most_looked_at || (is_new && calls_.size() == most_shown);
  if (is_new && !is_cut_off_) calls_.emplace_back(function, origin);
  return !is_cut_off_;
}

void CallStack::add_callers(const Task& task) {
  const Value* continuation = &task.continuation;
  for (const Region* region = task.region; region != nullptr; region = region->region) {
    for (; continuation->is_boxed(); continuation = &continuation->as_mutable<Frame>().next()) {
      const auto& frame = continuation->as<Frame>();
      if (!add(frame.point->function, frame.origin)) return;
    }
    if (!add(region->function, region->origin)) return;
    continuation = &region->next;
  }
}

std::vector<std::string> CallStack::notes() const {
  std::vector<std::string> notes;
  for (const auto& [function, origin] : calls_) {
    const std::string& name = function->definition->name;
    notes.push_back(fmt::format("in {}, called from {}", name.empty() ? "a lambda" : "`" + name + "`",
                                grammar::place_of(origin->place->term->span)));
  }
  if (is_cut_off_ && !notes.empty()) notes.emplace_back("and in calls further out");
  return notes;
}

std::vector<grammar::Diagnostic> blocked_calls(Orchestra& orchestra) {
  std::vector<core::BlockedCall> calls;
  for (const Task& task : orchestra.tasks()) {
    if (!task.is_calling()) continue;
    const Value callee = callee_of(task);
    calls.push_back({&users_term(*task.call, task.origin), site_name(callee, orchestra.store()), callee});
  }
  return core::blocked_notes(calls,
                             {orchestra.store(), [&](Ticket call) { return orchestra.is_waiting(call); }});
}

}  // namespace orc::interp
