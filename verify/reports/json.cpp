#include <array>

#include "semantics/report_json.hpp"
#include "verify/reports/findings.hpp"

namespace orc::verify {
namespace {

using Json = nlohmann::ordered_json;

constexpr int report_format_version = 1;

// In the order of the enumerators.
constexpr std::array relation_names{"traces", "bisimilarity", "inclusion"};
constexpr std::array verdict_names{"holds", "fails", "undecided"};
constexpr std::array side_names{"first", "second"};

Json actions_json(const std::vector<Action>& actions) {
  Json list = Json::array();
  for (const Action& action : actions) list.push_back(print_action(action));
  return list;
}

Json outcomes_json(const std::vector<Outcome>& outcomes) {
  Json list = Json::array();
  for (const Outcome& outcome : outcomes) {
    list.push_back({{"output", outcome.output},
                    {"errors", outcome.errors},
                    {"end", outcome.is_blocked ? "blocked" : "halted"},
                    {"schedule", semantics::print_schedule(outcome.witness)}});
    semantics::add_blocked_calls(list.back(), outcome.blocked_calls);
  }
  return list;
}

Json search_json(const StateSpace& space, const std::set<Cutoff>& cutoffs) {
  Json search{{"complete", cutoffs.empty()}, {"states", space.states}, {"transitions", space.transitions}};
  for (const Cutoff cutoff : cutoffs) search["cut_off_by"].push_back(name_of(cutoff));
  return search;
}

Json automaton_json(const Lts& automaton) {
  Json edges = Json::array();
  for (const StateId state : automaton.states()) {
    for (const EdgeId edge : automaton.edges_from(state)) {
      edges.push_back({{"from", state},
                       {"label", print_action(automaton.action_of(edge))},
                       {"to", automaton[edge].target}});
    }
  }
  return edges;
}

void write_report(std::ostream& out, const Json& fields) {
  Json report{{"version", report_format_version}};
  report.update(fields);
  out << semantics::text_of_json(report, 1) << '\n';
}

}  // namespace

void write_findings_as_json(std::ostream& out, const StateSpace& space, const Findings& findings) {
  Json report = search_json(space, findings.cutoffs);
  report["outcomes"] = outcomes_json(findings.outcomes.found);
  report["all_outcomes_listed"] = findings.outcomes.are_all && findings.cutoffs.empty();
  report["infinitely_many_outcomes"] = findings.cycles.make_outcomes_infinite;
  if (const auto& run = findings.cycles.example) {
    report["endless"] = {{"schedule", semantics::print_schedule(run->witness)},
                         {"before", actions_json(run->before)},
                         {"cycle", actions_json(run->cycle)},
                         {"can_trap", findings.cycles.can_trap}};
  }
  if (findings.multisets) report["multisets"] = outcomes_json(*findings.multisets);
  if (findings.automaton) report["automaton"] = automaton_json(*findings.automaton);
  write_report(out, report);
}

void write_comparison_as_json(std::ostream& out, const Contender& first, const Contender& second,
                              Relation relation, const Comparison& comparison) {
  Json report{{"complete", first.space.is_complete() && second.space.is_complete() && !comparison.cutoff},
              {"relation", relation_names.at(static_cast<std::size_t>(relation))},
              {"verdict", verdict_names.at(static_cast<std::size_t>(comparison.verdict))},
              {"first", search_json(first.space, first.space.cutoffs)},
              {"second", search_json(second.space, second.space.cutoffs)}};
  if (const auto& run = comparison.run) {
    report["run"] = {{"side", side_names.at(static_cast<std::size_t>(run->side))},
                     {"trace", actions_json(run->trace)},
                     {"schedule", semantics::print_schedule(run->witness)}};
  }
  for (const Challenge& challenge : comparison.game) {
    report["game"].push_back({{"side", side_names.at(static_cast<std::size_t>(challenge.side))},
                              {"label", print_action(challenge.action)}});
  }
  write_report(out, report);
}

}  // namespace orc::verify
