#include <string>
#include <utility>

#include "semantics/scheduler.hpp"
#include "semantics/trace/site_states.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/compiled.hpp"

namespace orc::semantics {
namespace {

/// Once nothing but time can move.
template <class States>
std::string states_at_rest(const std::string& text, States states_of) {
  const testing::Compiled compiled(text);
  Configuration configuration = initial_configuration(compiled.program());
  DeterministicScheduler scheduler;
  while (!configuration.agenda.empty()) take(configuration, scheduler.choose(configuration));
  std::string lines;
  for (const SiteState& state : states_of(configuration, ObjectNames{}))
    lines += state.name + ": " + state.state + "\n";
  return lines;
}

TEST_CASE("each reachable object says its state") {
  using Row = std::pair<std::string, std::string>;
  const auto [text, expected] = GENERATE(
      Row{"Channel() >> Ref(1) >r> Rwait(1) >> r", "Ref#2: holds 1\n"},
      Row{"Cell() >c> Ref(c) >r> Rwait(1) >> r", "Cell#1: empty\nRef#2: holds Cell#1\n"},
      Row{"Array(9) >a> Rwait(1) >> a",
          "Array#1: holds [null, null, null, null, null, null, null, null, …] (9 in all)\n"},
      Row{"BoundedChannel(2) >c> c.get()", "BoundedChannel#1: empty; 2 free slots; 1 reader waits\n"},
      Row{"import class L = \"java.util.ArrayList\" # L() >l> l.add(1) >> Rwait(1) >> l",
          "ArrayList#1: [1]\n"});
  CHECK(states_at_rest(text, site_states) == expected);
}

TEST_CASE("the clocks say their times and what is awaited") {
  CHECK(states_at_rest("Rwait(7) | Rwait(5) | Vclock(IntegerTimeOrder) >> Cell().read()", clock_states) ==
        "real time: 0 ms; 2 timers due at 5, 7 ms\nvirtual clock: no time yet; nothing is awaited\n");
}

}  // namespace
}  // namespace orc::semantics
