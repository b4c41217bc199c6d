#include <algorithm>
#include <set>

#include "semantics/report.hpp"
#include "semantics/scheduler.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/compiled.hpp"

namespace orc::semantics {
namespace {

struct Observation {
  std::string output;
  std::size_t most_nodes = 0;
  std::size_t most_futures_and_objects = 0;
  std::size_t most_timers = 0;
};

Observation observe(Configuration& configuration, Scheduler& scheduler) {
  Observation seen;
  while (can_move(configuration)) {
    const Step step = take(configuration, scheduler.choose(configuration));
    seen.output += output_of(step.label, configuration);
    seen.most_nodes = std::max(seen.most_nodes, configuration.term.size());
    seen.most_futures_and_objects = std::max(
        seen.most_futures_and_objects, configuration.futures.capacity() + configuration.store.capacity());
    seen.most_timers = std::max(seen.most_timers, configuration.timers.size());
  }
  return seen;
}

Observation observe(const std::string& text, Scheduler&& scheduler = DeterministicScheduler()) {
  const testing::Compiled compiled(text);
  Configuration configuration = initial_configuration(compiled.program());
  return observe(configuration, scheduler);
}

TEST_CASE("a loop runs in constant space") {
  const std::string body = GENERATE(
      "loop(n - 1, (a * 31 + n) * 0 % 1000003)", "Channel() >c> c.put(a) >> c.get() >b> loop(n - 1, b)",
      "Let(silent.get() | Rwait(60000) | a) >b> loop(n - 1, b)", "Let(never | a) >b> loop(n - 1, b)",
      "stop ; loop(n - 1, a)", "(a ; 1) >b> loop(n - 1, b)", "MakeSite(lambda() = a)() >b> loop(n - 1, b)");
  INFO(body);
  const Observation seen =
      observe("val silent = Channel() val never = Cell().read() def loop(0, a) = a def loop(n, a) = " + body +
              " # loop(30000, 0)");
  CHECK(seen.output == "0\n");
  CHECK(seen.most_nodes < 30);
  CHECK(seen.most_futures_and_objects < 12000);
  CHECK(seen.most_timers <= 1);
}

TEST_CASE("recursion is not bounded by the stack") {
  CHECK(observe("def depth(0) = 0 def depth(n) = 1 + depth(n - 1) # depth(100000)").output == "100000\n");
  CHECK(observe("def dive(0) = Rwait(9) def dive(n) = dive(n - 1) >x> x # Let(dive(100000) | Rwait(1) >> 7)")
            .output == "7\n");
}

TEST_CASE("collecting garbage keeps what only a site, a closure or a pending call holds") {
  const Observation seen = observe(
      "def churn(0) = signal def churn(n) = Ref(n) >> churn(n - 1) "
      "val outer = Channel() val f = Ref(2) >r> (lambda() = r?) "
      "outer.put(Ref(1)) >> (Rwait(5) >> 3 | churn(20000) >> outer.get()? + f())");
  CHECK(seen.output == "3\n3\n");
}

TEST_CASE("a copy of a configuration is independent of it") {
  const testing::Compiled compiled("val r = Ref(1) # r? >x> r := x + 1 >> Rwait(3) >> r?");
  DeterministicScheduler scheduler;
  Configuration configuration = initial_configuration(compiled.program());
  while (configuration.now == 0) {
    Configuration copy = configuration;
    CHECK(observe(copy, scheduler).output == "2\n");
    take(configuration, scheduler.choose(configuration));
  }
}

TEST_CASE("all enabled transitions are offered") {
  const testing::Compiled compiled("1 | Random(3) | x <x< stop");
  const Configuration configuration = initial_configuration(compiled.program());
  std::vector<std::uint64_t> choices;
  for (const NodeId node : enabled_nodes(configuration)) choices.push_back(choices_at(configuration, node));
  CHECK(choices == std::vector<std::uint64_t>{1, 3, 1});
}

TEST_CASE("the deterministic scheduler is fair") {
  CHECK(observe("def spin() = signal >> spin() def count(0) = 1 def count(n) = count(n - 1) # Let(spin() | "
                "count(50))")
            .output == "1\n");
}

TEST_CASE("seeds reach every order, and each repeats its own") {
  std::set<std::string> outputs;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const std::string output = observe("1 | 2 | 3", RandomScheduler(seed)).output;
    CHECK(observe("1 | 2 | 3", RandomScheduler(seed)).output == output);
    outputs.insert(output);
  }
  CHECK(outputs.size() == 6);
}

}  // namespace
}  // namespace orc::semantics
