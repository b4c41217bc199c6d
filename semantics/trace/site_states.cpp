#include "semantics/trace/site_states.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

#include "grammar/wording.hpp"
#include "library/class.hpp"
#include "library/inspection.hpp"
#include "semantics/garbage.hpp"
#include "semantics/report.hpp"

namespace orc::semantics {
namespace {

/// The texts of the first few of a sequence, with commas.
template <class Items, class Show>
std::string first_few(const Items& items, Show show) {
  constexpr std::size_t most = library::Inspection::most_items;
  std::vector<std::string> shown;
  for (const auto& item : items | std::views::take(most)) shown.push_back(show(item));
  if (items.size() > most) shown.emplace_back("…");
  return fmt::format("{}", fmt::join(shown, ", "));
}

std::string real_time_state(const Configuration& configuration) {
  const auto& timers = configuration.timers;
  if (timers.empty()) return fmt::format("{} ms; no timers", configuration.now);
  return fmt::format("{} ms; {} due at {} ms", configuration.now, grammar::counted(timers.size(), "timer"),
                     first_few(timers, [](const auto& timer) { return std::to_string(timer.first); }));
}

std::string virtual_time_state(const ClockFrame& clock, const Configuration& configuration,
                               const ObjectNames& names) {
  const auto show = [&](const Value& time) { return value_phrase(time, configuration, names).text; };
  const std::string time = clock.time ? "time " + show(*clock.time) : "no time yet";
  if (clock.awaited.empty()) return time + "; nothing is awaited";
  return time + "; awaited: " + first_few(clock.awaited, [&](const auto& entry) {
           const auto& [awaited, calls] = entry;
           return show(awaited) + (calls.size() == 1 ? "" : fmt::format(" ({} calls)", calls.size()));
         });
}

}  // namespace

SiteState site_state(const Value& object, const Configuration& configuration, const ObjectNames& names) {
  library::StateView view = state_view(configuration);
  view.show = [&](const Value& value) { return value_phrase(value, configuration, names).text; };
  return {names.name_of(object), library::state_in_words(object, view), object.object_class().name};
}

std::vector<SiteState> site_states(const Configuration& configuration, const ObjectNames& names) {
  std::vector<Value> objects = reachable_objects(configuration);
  std::ranges::sort(objects, {}, &Value::handle);
  std::vector<SiteState> states;
  for (const Value& object : objects) {
    SiteState state = site_state(object, configuration, names);
    if (!state.state.empty()) states.push_back(std::move(state));
  }
  return states;
}

std::vector<SiteState> clock_states(const Configuration& configuration, const ObjectNames& names) {
  std::vector<SiteState> states{{"real time", real_time_state(configuration)}};
  configuration.term.walk(Tree::top, [&](NodeId id) {
    if (const auto* clock = std::get_if<ClockFrame>(&configuration.term[id].form))
      states.push_back(
          {numbered("virtual clock", states.size()), virtual_time_state(*clock, configuration, names)});
  });
  return states;
}

}  // namespace orc::semantics
