#include <fmt/core.h>

#include <iostream>

#include "tools/command.hpp"
#include "tools/limit_flags.hpp"
#include "verify/graphs/bisimulation.hpp"
#include "verify/graphs/formats.hpp"
#include "verify/reports/findings.hpp"

namespace orc::tools {
namespace {

struct ExploreCommandOptions {
  std::string format;
  std::optional<std::string> other;
  std::string relation;
  bool minimise = false;
  bool no_reduction = false;
  bool statistics = false;
  LimitFlags limit_flags;
  std::optional<std::uint64_t> outcomes;

  explicit ExploreCommandOptions(CommandLine& line) : limit_flags(line) {
    line.choice("--format", format, {"text", "json", "dot", "aut"},
                "A report, or the graph for Graphviz or in Aldebaran's format");
    line.flag("--minimise,--minimize", minimise, "Write the smallest branching bisimilar graph");
    line.text("--equivalent-to", "OTHER", other, "Compare the program with the one in this file");
    line.choice("--relation", relation, {"traces", "bisimilarity", "inclusion"},
                "What to decide; inclusion is of FILE's traces in OTHER's");
    line.flag("--no-reduction", no_reduction, "Branch on every step, even those that commute");
    line.number("--max-outcomes", outcomes, "Summarise if there are more (default 120, or 10000 in JSON)");
    line.flag("--stats", statistics, "Print the time and the peak memory on standard error");
  }

  [[nodiscard]] bool wants_graph() const { return format == "dot" || format == "aut"; }
  [[nodiscard]] std::size_t most_outcomes() const {
    return outcomes.value_or(format == "json" ? 10'000 : 120);
  }

  [[nodiscard]] verify::Relation wanted_relation() const {
    if (relation == "traces") return verify::Relation::Traces;
    return relation == "bisimilarity" ? verify::Relation::Bisimilarity : verify::Relation::Inclusion;
  }

  void check() const {
    if (other && wants_graph()) throw UsageError("a comparison has no graph; use --format text or json");
    if (minimise && !wants_graph()) throw UsageError("--minimise needs --format dot or aut");
    if (!other && relation != "traces") throw UsageError("--relation needs --equivalent-to");
    if (outcomes == 0) throw UsageError("a limit must be at least 1");
  }
};

class Exploration {
 public:
  Exploration(Command& command, const ExploreCommandOptions& options)
      : command_(command), options_(options), budget_(options.limit_flags.limits()) {}

  Exit run() {
    const grammar::Source& source = command_.read_only_program();
    const std::optional<Compilation> compilation = command_.compile(source);
    if (!compilation) return Exit::Rejected;
    const Exit status =
        options_.other ? compare(source.name, *compilation->program) : examine(*compilation->program);
    if (options_.statistics)
      std::cerr << fmt::format("{:.3f} s, at most {} bytes\n", budget_.seconds_used(),
                               verify::peak_memory_bytes());
    return status;
  }

 private:
  verify::StateSpace search(const core::Program& program) {
    verify::ExploreOptions how{.reduce = !options_.no_reduction};
    double next_report = 0.5;
    const auto report_progress = [&](std::uint64_t states, std::uint64_t waiting) {
      if (budget_.seconds_used() < next_report) return;
      next_report = budget_.seconds_used() + 0.2;
      std::cerr << fmt::format("\r{} states, {} to expand, {} MiB, {:.0f} s\x1b[K", states, waiting,
                               verify::peak_memory_bytes() >> 20U, budget_.seconds_used());
    };
    if (is_terminal(stderr)) how.progress = report_progress;
    verify::StateSpace space = verify::explore(program, how, budget_);
    if (how.progress) std::cerr << "\r\x1b[K";
    if (space.stand_in_advice) command_.report(*space.stand_in_advice);
    return space;
  }

  Exit examine(const core::Program& program) {
    const verify::StateSpace space = search(program);
    verify::Budget reserve = budget_.with_reserve();
    const std::set<verify::Cutoff> cutoffs =
        options_.wants_graph() ? write_graph(space, reserve) : write_report(program, space, reserve);
    mention(cutoffs);
    if (verify::can_block(space)) return Exit::Blocked;
    return cutoffs.empty() ? Exit::Success : Exit::Limit;
  }

  std::set<verify::Cutoff> write_report(const core::Program& program, const verify::StateSpace& space,
                                        verify::Budget& budget) {
    const verify::Findings findings = verify::analyse(program, space, options_.most_outcomes(), budget);
    if (options_.format == "json") {
      verify::write_findings_as_json(std::cout, space, findings);
    } else {
      verify::write_findings(std::cout, space, findings, command_.program_arguments());
    }
    return findings.cutoffs;
  }

  std::set<verify::Cutoff> write_graph(const verify::StateSpace& space, verify::Budget& budget) {
    const auto write = options_.format == "dot" ? verify::write_dot : verify::write_aut;
    std::set<verify::Cutoff> cutoffs = space.cutoffs;
    try {
      write(std::cout, options_.minimise ? verify::minimised(space.graph, budget) : space.graph);
    } catch (const verify::LimitReached& limit) {
      cutoffs.insert(limit.cutoff);
    }
    return cutoffs;
  }

  Exit compare(const std::string& name, const core::Program& program) {
    const grammar::Source& other_source = command_.read_file(*options_.other);
    const std::optional<Compilation> other = command_.compile(other_source);
    if (!other) return Exit::Rejected;
    const verify::StateSpace first = search(program);
    const verify::StateSpace second = search(*other->program);
    verify::Budget reserve = budget_.with_reserve();
    const verify::Comparison comparison = verify::compare(first, second, options_.wanted_relation(), reserve);
    const auto write =
        options_.format == "json" ? verify::write_comparison_as_json : verify::write_comparison;
    write(std::cout, {name, first}, {other_source.name, second}, options_.wanted_relation(), comparison);

    std::set<verify::Cutoff> cutoffs = first.cutoffs;
    cutoffs.insert(second.cutoffs.begin(), second.cutoffs.end());
    if (comparison.cutoff) cutoffs.insert(*comparison.cutoff);
    mention(cutoffs);
    if (comparison.verdict == verify::Comparison::Verdict::Undecided) return Exit::Limit;
    return comparison.verdict == verify::Comparison::Verdict::Related ? Exit::Success : Exit::Rejected;
  }

  void mention(const std::set<verify::Cutoff>& cutoffs) const {
    for (const verify::Cutoff cutoff : cutoffs) command_.complain(verify::explain(cutoff, budget_.limits()));
  }

  Command& command_;
  const ExploreCommandOptions& options_;
  verify::Budget budget_;
};

}  // namespace
}  // namespace orc::tools

int main(int argc, char** argv) {
  using namespace orc::tools;
  Command command("orc-explore",
                  "Finds everything that an Orc program can do, or whether two programs do the same.",
                  "  orc-explore -e 'x + 1 <x< (10 | 20)'\n"
                  "  orc-explore --format dot --minimise examples/auction.orc | dot -Tsvg > auction.svg\n"
                  "  orc-explore --equivalent-to specification.orc --relation inclusion program.orc");
  ExploreCommandOptions options(command.line());
  return command.main(argc, argv, [&] {
    options.check();
    return Exploration(command, options).run();
  });
}
