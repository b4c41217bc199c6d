#include "verify/judge/options.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>

#include "semantics/rules/options.hpp"
#include "verify/judge/previews.hpp"

namespace orc::verify {

using namespace semantics;

namespace {

/// Whether a step that shows something will show just that, in every run that ends.
bool is_bound_to_show(const Tree& tree, NodeId step) {
  if (std::ranges::any_of(operands_of(tree[step].form), library::shows_state)) return false;
  for (NodeId frame = tree[step].parent; frame != Tree::top; frame = tree[frame].parent) {
    if (tree[frame].is<PruneFrame>()) return false;
  }
  return true;
}

}  // namespace

std::vector<Option> OptionFinder::options_of(Candidate& candidate, bool prunes) {
  Configuration& configuration = candidate.configuration;
  const Observed& observed = inquiry_.observed;
  if (const NodeId next = inquiry_.loose_time ? inquiry_.races.first_commuting(configuration) : no_node;
      next != no_node && reading_at(configuration, next))
    return {{Option::Kind::Reads, next}};

  std::vector<Option> options;
  std::vector<std::string> texts;
  const std::vector<NodeId> racing = inquiry_.races.racing(configuration);
  for (std::uint64_t race = 0; race < racing.size(); ++race) {
    const NodeId node = racing[race];
    std::string shown = text_shown_at(configuration, node, inquiry_.latitude);
    if (effect_at(configuration, node) == library::Effect::Outside) {
      inquiry_.latitude.note_doubt(Cutoff::OutsideCall,
                                   "the program calls the outside world; "
                                   "--additional-includes gives a stand-in");
    } else if (shown.empty()) {
      options.push_back({Option::Kind::Silent, node, race});
    } else if (Positions after = observed.after(candidate.positions, shown, inquiry_.latitude);
               !after.empty()) {
      options.push_back({Option::Kind::Shows, node, race, std::move(after)});
    } else {
      inquiry_.refusal.note_mismatch(candidate.positions.back(), shown);
    }
    if (prunes && !shown.empty() && is_bound_to_show(configuration.term, node) &&
        !inquiry_.latitude.may_vary(shown) && shown.find('\r') == std::string::npos)
      texts.push_back(std::move(shown));
  }
  std::ranges::stable_sort(options, {}, &Option::kind);
  add_unraced(configuration, options);
  if (!observed.is_cut_short() && options.size() > 1 && !has_room_for(texts, candidate.positions.front()))
    return {};
  return options;
}

// A timer that fires early can still be responded to late, so without virtual clocks it makes no difference
// to loose time that timers are set at once, and in which order their deadlines then are.
void OptionFinder::add_unraced(const Configuration& configuration, std::vector<Option>& options) {
  if (inquiry_.races.first_commuting(configuration) != no_node) options.push_back({Option::Kind::Settles});
  if (!inquiry_.loose_time || configuration.timers.empty()) return;
  if (configuration.timers.size() > 1 && inquiry_.independence.has_virtual_clocks())
    inquiry_.latitude.note_doubt(Cutoff::OutsideCall,
                                 "under loose time, virtual clocks may see timers in any order");
  if (enabled_nodes(configuration) != std::vector{Tree::top}) options.push_back({Option::Kind::Fires});
}

bool OptionFinder::has_room_for(const std::vector<std::string>& texts, std::size_t position) {
  const std::string_view output = inquiry_.observed.text();
  boost::unordered_flat_map<std::string_view, std::ptrdiff_t> needed;
  for (const std::string& text : texts) {
    const auto [entry, is_new] = occurrences_.try_emplace(text);
    std::vector<std::size_t>& places = entry->second;
    if (is_new) {
      for (std::size_t i = output.find(text); i != std::string_view::npos; i = output.find(text, i + 1))
        places.push_back(i);
      constexpr std::size_t bytes_in_a_step = 64;
      inquiry_.budget.spend(output.size() / bytes_in_a_step);
    }
    if (++needed[text] > places.end() - std::ranges::lower_bound(places, position)) return false;
  }
  return true;
}

bool OptionFinder::reduce(const Configuration& configuration, std::vector<Option>& options) {
  if (options.size() < 2 || inquiry_.independence.has_virtual_clocks()) return false;
  if (options.back().kind == Option::Kind::Fires) {
    options.erase(options.begin(), options.end() - 1);
    return true;
  }
  // A cut may come before an error is reported, so then reporting it is no silent step.
  const bool errors_show = inquiry_.observed.is_cut_short() && inquiry_.observed.errors();
  // Where calls come first, any other step may release one, and so bear on every response. A call does not:
  // no response can come before it.
  const bool only_calls = configuration.dialect->semantics.calls_before_responses;
  std::vector<NodeId> silent;
  for (const Option& option : options) {
    if (option.kind != Option::Kind::Silent) continue;
    const Node& node = configuration.term[option.node];
    if (errors_show && reports_error(node)) continue;
    if (!only_calls || (node.axiom && is_call(*node.axiom))) silent.push_back(option.node);
  }
  const std::vector<NodeId> kept = inquiry_.independence.persistent_among(configuration, silent);
  const auto is_left_out = [&](const Option& option) {
    return std::ranges::find(kept, option.node) == kept.end();
  };
  return !kept.empty() && std::erase_if(options, is_left_out) > 0;
}

void OptionFinder::merge_symmetric(const Configuration& configuration, std::vector<Option>& options) {
  if (options.size() < 2) return;
  boost::unordered_flat_set<std::string> seen;
  std::erase_if(options, [&](const Option& option) {
    return option.race && !seen.insert(inquiry_.independence.signature(configuration, option.node)).second;
  });
}

void OptionFinder::follow_leads(const Candidate& candidate, std::vector<Option>& options) {
  const auto silent = std::ranges::equal_range(options, Option::Kind::Silent, {}, &Option::kind);
  if (silent.size() < 2) return;
  std::vector<NodeId> steps;
  for (const Option& option : silent) steps.push_back(option.node);
  const std::vector<std::size_t> places =
      inquiry_.leads.places_of(candidate.configuration, steps, candidate.positions.front());
  for (std::size_t i = 0; i < places.size(); ++i) silent[static_cast<std::ptrdiff_t>(i)].lead = places[i];
  std::ranges::stable_sort(silent, {}, &Option::lead);
}

}  // namespace orc::verify
