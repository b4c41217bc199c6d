// A schedule, read and then followed on a program that has each kind of decision.

#include "semantics/schedule.hpp"

#include <algorithm>

#include "fuzz/target.hpp"
#include "spec-tests/support/compiled.hpp"

namespace orc::fuzz {
namespace {

constexpr const char* racing_program = R"(
  val c = Channel()
  val first = Random(3) | Rwait(1) >> 3
    c.put(first) >> stop
  | (c.get() ; 4) >x> Println(6 / x)
  | c.closeD() >> Rwait(1)
  | (Vclock(IntegerTimeOrder) >> Vawait(0) >> (Vawait(1) | Vawait(1)))
)";

void follow(semantics::Schedule schedule) {
  static const testing::Compiled compiled(racing_program);
  semantics::RecordedScheduler scheduler(compiled.program(), std::move(schedule));
  semantics::Configuration configuration = semantics::initial_configuration(compiled.program());
  while (can_move(configuration)) {
    const semantics::Move move = scheduler.choose(configuration);
    const std::vector<semantics::NodeId> enabled = enabled_nodes(configuration);
    require(std::ranges::count(enabled, move.node) == 1 && move.choice < choices_at(configuration, move.node),
            "a schedule takes only steps that are enabled");
    take(configuration, move);
  }
  scheduler.confirm_end();
}

void check_schedule(std::string_view text) {
  std::optional<semantics::Schedule> schedule;
  try {
    schedule = semantics::parse_schedule(text);
    // Millions of decisions that take no step are allowed, and only slow the search.
    if (schedule->decisions.size() < 1000) follow(*schedule);
  } catch (const semantics::BadSchedule&) {
    if (!schedule) return;
  }
  require(semantics::parse_schedule(print_schedule(*schedule)) == *schedule, "a printed schedule reads back");
}

}  // namespace
}  // namespace orc::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  orc::fuzz::check_schedule(orc::fuzz::as_text(data, size));
  return 0;
}
