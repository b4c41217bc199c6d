#include "semantics/trace/term_printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "grammar/overloaded.hpp"
#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "semantics/trace/code_printer.hpp"

namespace orc::semantics {
namespace {

// No UTF-8 text has these bytes, so they can carry the marks until the term is complete.
constexpr char mark_begin = '\xFE';
constexpr char mark_end = '\xFF';

constexpr std::size_t most_nodes_shown = 120;
constexpr std::size_t most_siblings_each_side = 12;
constexpr std::size_t most_frames_around_focus = 12;

ShownTerm extract_marks(const std::string& text) {
  ShownTerm shown;
  int depth = 0;
  for (const char c : text) {
    if (c == mark_begin) {
      if (depth++ == 0) shown.marks.emplace_back(shown.text.size(), 0);
    } else if (c == mark_end) {
      if (--depth == 0) shown.marks.back().second = shown.text.size();
    } else {
      shown.text += c;
    }
  }
  return shown;
}

std::string on_one_line(std::string_view source) {
  constexpr std::size_t longest = 60;
  std::string text;
  for (const char c : source) {
    if (text.size() >= longest && !grammar::continues_character(c)) return text + "…";
    const bool is_blank = static_cast<unsigned char>(c) <= ' ';
    if (!is_blank || !text.ends_with(' ')) text += is_blank ? ' ' : c;
  }
  return text;
}

class TermPrinter {
 public:
  explicit TermPrinter(const TermView& view)
      : view_(view), configuration_(view.configuration), tree_(view.configuration.term) {
    for (const NodeRef node : view.marked) {
      if (tree_.holds(node)) marked_.insert(node.id);
    }
  }

  Phrase around(NodeId focus) {
    NodeId outermost = focus;
    for (std::size_t i = 0; outermost != Tree::top && (i < most_frames_around_focus || is_small()); ++i) {
      const NodeId inner = std::exchange(outermost, tree_[outermost].parent);
      towards_focus_[outermost] = inner;
    }
    const Phrase phrase = hole(outermost);
    return outermost == Tree::top ? phrase : Phrase{"… (" + phrase.text + ") …"};
  }

  /// Siblings. A no_node stands for some that are left out.
  Phrase side_by_side(const std::vector<NodeId>& nodes) {
    std::vector<Branch> branches;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      if (nodes[i] != no_node && (nodes[i] == view_.omitted || absorbed_.contains(nodes[i]))) continue;
      const std::size_t first_mention = mentions_.size();
      if (nodes[i] == no_node) {
        branches.push_back({{"…"}, first_mention});
      } else if (is_folded(nodes[i])) {
        branches.push_back({folded(nodes, i), first_mention});
      } else if (tree_[nodes[i]].is<PruneFrame>()) {
        prune(nodes[i], branches);
      } else {
        branches.push_back({marked(nodes[i], node(nodes[i])), first_mention});
      }
    }
    return parallel_from(branches, 0);
  }

 private:
  struct Branch {
    Phrase phrase;
    std::size_t first_mention;  ///< Where its part of `mentions_` begins.
  };

  [[nodiscard]] bool is_small() const { return tree_.size() <= most_nodes_shown; }
  [[nodiscard]] bool is_folded(NodeId id) const {
    return !view_.show_prelude && tree_[id].from.in_prelude() && tree_[id].from.caller != nullptr;
  }

  [[nodiscard]] Phrase parallel_from(const std::vector<Branch>& branches, std::size_t first) const {
    std::vector<Phrase> phrases;
    for (std::size_t i = first; i < branches.size(); ++i) phrases.push_back(branches[i].phrase);
    return parallel_phrase(phrases, configuration_.dialect->syntax);
  }

  static Phrase with_mark(const Phrase& phrase) {
    return {mark_begin + phrase.text + mark_end, phrase.precedence, phrase.shows_angle};
  }
  [[nodiscard]] Phrase marked(NodeId id, const Phrase& phrase) const {
    return marked_.contains(id) ? with_mark(phrase) : phrase;
  }

  std::vector<NodeId> children(NodeId frame) {
    const auto anchor = towards_focus_.find(frame);
    const bool on_the_way = anchor != towards_focus_.end();
    if (tree_[frame].is_empty()) return {};
    if (!on_the_way && nodes_shown_ > most_nodes_shown) return {no_node};
    const std::size_t reach = is_small() ? most_nodes_shown : most_siblings_each_side;
    NodeId child = on_the_way ? anchor->second : tree_[frame].first_child;
    std::size_t count = reach + 1;
    for (std::size_t i = 0; i < reach && tree_[child].previous != no_node; ++i, ++count)
      child = tree_[child].previous;
    std::vector<NodeId> nodes;
    if (tree_[child].previous != no_node) nodes.push_back(no_node);
    for (; child != no_node && count > 0; child = tree_[child].next, --count) nodes.push_back(child);
    if (child != no_node) nodes.push_back(no_node);
    nodes_shown_ += nodes.size();
    return nodes;
  }

  Phrase hole(NodeId frame) { return side_by_side(children(frame)); }

  // The left side of a pruning is the shortest run of branches before it that has all uses of its variable.
  void prune(NodeId frame, std::vector<Branch>& branches) {
    const FutureId variable = std::get<PruneFrame>(tree_[frame].form).variable;
    const auto first_use =
        static_cast<std::size_t>(std::ranges::find(mentions_, variable) - mentions_.begin());
    std::size_t first = branches.empty() ? 0 : branches.size() - 1;
    while (first > 0 && branches[first].first_mention > first_use) --first;
    const std::size_t first_mention = branches.empty() ? mentions_.size() : branches[first].first_mention;
    const Phrase left = parallel_from(branches, first);
    const std::string name = variable_name(variable);
    const Phrase pruning = pruning_phrase(left, name, hole(frame));
    branches.resize(first);
    branches.push_back({marked(frame, pruning), first_mention});
  }

  // Takes all the siblings from nodes[i] on that belong to one call of the prelude.
  Phrase folded(const std::vector<NodeId>& nodes, std::size_t& i) {
    const core::Term* call = tree_[nodes[i]].from.caller;
    std::vector<NodeId> users_nodes;
    bool changed = false;
    for (; i < nodes.size() && nodes[i] != no_node && is_folded(nodes[i]) &&
           tree_[nodes[i]].from.caller == call;
         ++i) {
      find_users_nodes(nodes[i], users_nodes, changed);
    }
    --i;
    const std::string inside = users_nodes.empty() ? "" : " with " + side_by_side(users_nodes).text;
    const Phrase phrase{"‹" + on_one_line(call->span.text()) + inside + "›"};
    return changed ? with_mark(phrase) : phrase;
  }

  void find_users_nodes(NodeId id, std::vector<NodeId>& found, bool& changed) {
    changed = changed || marked_.contains(id);
    for (const NodeId child : children(id)) {
      if (child == no_node) continue;
      if (is_folded(child)) {
        find_users_nodes(child, found, changed);
      } else {
        found.push_back(child);
      }
    }
  }

  std::string variable_name(FutureId id) {
    const auto [entry, is_new] = variable_names_.try_emplace(id);
    const std::string& name = configuration_.futures[id].name->name;
    if (is_new) entry->second = name == "_" ? name : numbered(name.empty() ? "it" : name, ++name_uses_[name]);
    return entry->second;
  }

  Phrase operand(const Value& unresolved) {
    const Value value = configuration_.futures.resolve(unresolved);
    if (is_halted(value)) return {"⊥"};
    if (is_value(value)) return value_phrase(value, configuration_, view_.objects);
    if (const auto function = configuration_.futures.function_named(value)) return operand(*function);
    mentions_.push_back(value.as_future());
    return {variable_name(value.as_future())};
  }

  // An operand that the translation deflated is shown in its place again, as in `1 + f(2)`.
  std::vector<Phrase> operands(const Node& leaf) {
    std::vector<Phrase> phrases;
    for (const Value& value : operands_of(leaf.form)) {
      const Future* future = is_unsettled(value) ? &configuration_.futures[value.as_future()] : nullptr;
      const bool is_deflated = !view_.show_deflation && future != nullptr &&
                               future->state == Future::State::Unbound && future->name->name.empty();
      if (is_deflated) absorbed_.insert(future->frame);
      phrases.push_back(is_deflated ? marked(future->frame, hole(future->frame)) : operand(value));
    }
    return phrases;
  }

  Phrase node(NodeId id) {
    const Node& node = tree_[id];
    std::vector<Phrase> a = operands(node);
    const auto code = [&](const Environment& environment) {
      return CodePrinter(configuration_, environment, [this](const Value& value) { return operand(value); });
    };
    const auto framed = [&](const std::string& head) { return Phrase{head + "[" + hole(id).text + "]"}; };
    return match(
        node.form, [&](const Publishing&) { return a[0]; },
        [&](const Calling& f) {
          return call_phrase(f.target(), a[0], {a.begin() + 1, a.end()}, configuration_.dialect->syntax);
        },
        [&](const Pending& f) { return Phrase{fmt::format("?{}", number_of(f.id))}; },
        [&](const Answered& f) { return Phrase{fmt::format("?{}", number_of(f.id))}; },
        [&](const Failing&) { return Phrase{"error"}; },
        [&](const Selecting&) { return dot_phrase(a[0], node.code<core::Dot>().key); },
        [&](const Testing& f) {
          return code(f.environment).conditional(a[0], node.code<core::Conditional>());
        },
        [&](const Matching& f) { return code(f.environment).matching(a, node.code<core::Match>()); },
        [&](const StartingClock& f) { return code(f.environment).clock(a[0], node.code<core::Clock>()); },
        [&](const SequenceFrame& f) {
          return code(f.environment).sequential(hole(id), node.code<core::Sequential>());
        },
        [&](const OtherwiseFrame& f) {
          const Phrase left = hole(id);
          return otherwise_phrase(left, code(f.environment).term(*node.code<core::Otherwise>().right));
        },
        [&](const ProtectedFrame& f) { return framed(fmt::format("protected_{}", number_of(f.caller))); },
        [&](const ClockFrame& f) { return framed(f.time ? "clock@" + operand(*f.time).text : "clock"); },
        [&](const auto& /*frame without notation*/) { return hole(id); });
  }

  const TermView& view_;
  const Configuration& configuration_;
  const Tree& tree_;
  std::unordered_set<NodeId> marked_;
  std::unordered_set<NodeId> absorbed_;
  std::unordered_map<NodeId, NodeId> towards_focus_;
  std::vector<FutureId> mentions_;
  std::unordered_map<FutureId, std::string> variable_names_;
  std::unordered_map<std::string, std::size_t> name_uses_;
  std::size_t nodes_shown_ = 0;
};

}  // namespace

ShownTerm show_term(const TermView& view, NodeId focus) {
  return extract_marks(TermPrinter(view).around(focus).text);
}

ShownTerm show_nodes(const TermView& view, const std::vector<NodeId>& nodes) {
  return extract_marks(TermPrinter(view).side_by_side(nodes).text);
}

}  // namespace orc::semantics
