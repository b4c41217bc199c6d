#include "core/recursion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "grammar/overloaded.hpp"

namespace orc::core {
namespace {

/// A term *guards* if it cannot publish without first calling something else.
///
/// The walk numbers the groups whose bodies it is in, from the outermost. A call is unguarded if its group's
/// number is `first` or above, so passing `depth_` as `first` makes every call guarded.
class RecursionWalk {
 public:
  bool guards(const Term& term, std::size_t first) {
    return match(
        term.form,  //
        [](const Stop&) { return true; }, [](const Atom&) { return false; },
        [&](const Call& call) { return call_guards(call, term.span, first); },
        [](const Dot&) { return true; },
        [&](const Parallel& parallel) { return both_guard(*parallel.left, *parallel.right, first); },
        [&](const Sequential& sequential) {
          return either_guards(*sequential.left, *sequential.right, first);
        },
        [&](const Pruning& pruning) {
          if (tests_clause_guard(pruning)) return guard({pruning.left, pruning.right});
          return both_guard(*pruning.left, *pruning.right, first);
        },
        [&](const Otherwise& otherwise) { return either_guards(*otherwise.left, *otherwise.right, first); },
        [&](const Conditional& conditional) {
          return guard({conditional.consequent, conditional.alternative});
        },
        [&](const Match& matching) {
          if (only_names(matching)) return guards(*matching.success, first);
          return guard({matching.success, matching.failure});
        },
        [&](const Definitions& definitions) {
          walk_bodies(*definitions.group, first);
          return guards(*definitions.scope, first);
        },
        [&](const Datatype& datatype) { return guards(*datatype.scope, first); },
        [&](const Clock& clock) { return guard({clock.scope}); });
  }

  /// In the order of the text, which the translation does not keep.
  void report(grammar::Diagnostics& diagnostics) {
    std::unordered_map<const grammar::Source*, std::size_t> rank;
    for (const UnguardedCall& call : unguarded_) rank.emplace(call.span.source, rank.size());
    std::ranges::stable_sort(unguarded_, {}, [&](const UnguardedCall& call) {
      return std::tuple(rank.at(call.span.source), call.span.begin);
    });
    for (const UnguardedCall& call : unguarded_) {
      diagnostics.warning(
          call.span,
          fmt::format("unguarded recursion: nothing holds back this call of `{}`", call.callee->name),
          {"it may unfold for ever; put it under an `if`, a guard or a strict pattern, or "
           "after a call and `>>`"});
    }
  }

 private:
  struct UnguardedCall {
    grammar::Span span;
    const Definition* callee;
  };

  static bool tests_clause_guard(const Pruning& pruning) {
    const auto* conditional = std::get_if<Conditional>(&pruning.left->form);
    return conditional != nullptr && conditional->is_guard;
  }

  static bool only_names(const Match& matching) {
    return std::ranges::all_of(
        matching.patterns, [](const Pattern& pattern) { return pattern.shape == Pattern::Shape::Anything; });
  }

  bool call_guards(const Call& call, grammar::Span span, std::size_t first) {
    const auto* function = std::get_if<FunctionName>(&call.target);
    if (function == nullptr) return true;
    const auto open = open_groups_.find(function->group);
    if (open == open_groups_.end() || open->second < first) return true;
    if (!span.bundled()) unguarded_.push_back({span, &function->group->definitions[function->index]});
    return false;
  }

  bool both_guard(const Term& left, const Term& right, std::size_t first) {
    const bool left_guards = guards(left, first);
    return guards(right, first) && left_guards;
  }

  bool either_guards(const Term& left, const Term& right, std::size_t first) {
    const bool left_guards = guards(left, first);
    return guards(right, left_guards ? depth_ : first) || left_guards;
  }

  /// Walks terms that stand behind a guard. A clause is reached from its predecessor's match and its guard.
  bool guard(std::initializer_list<const Term*> terms) {
    for (const Term* term : terms) {
      if (walked_.insert(term).second) guards(*term, depth_);
    }
    return true;
  }

  void walk_bodies(const Group& group, std::size_t first) {
    open_groups_.emplace(&group, depth_++);
    for (const Definition& definition : group.definitions) guards(*definition.body, first);
    open_groups_.erase(&group);
    --depth_;
  }

  std::size_t depth_ = 0;
  std::unordered_map<const Group*, std::size_t> open_groups_;
  std::unordered_set<const Term*> walked_;
  std::vector<UnguardedCall> unguarded_;
};

}  // namespace

void warn_of_unguarded_recursion(const Program& program, grammar::Diagnostics& diagnostics) {
  RecursionWalk walk;
  walk.guards(*program.main, 0);
  walk.report(diagnostics);
}

}  // namespace orc::core
