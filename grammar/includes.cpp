#include "grammar/includes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "grammar/include_lookup.hpp"
#include "grammar/limits.hpp"
#include "grammar/overloaded.hpp"
#include "grammar/parse.hpp"

namespace orc::grammar {
namespace {

bool same_file(const Source& one, const Source& other) {
  if (one.bundled || other.bundled) return one.bundled == other.bundled && one.name == other.name;
  std::error_code missing;
  return std::filesystem::equivalent(one.file, other.file, missing);
}

/// Walks a tree, and stops at the first include that fails.
class Expander {
 public:
  Expander(const IncludeSearch& search, Sources& sources, Diagnostics& diagnostics)
      : search_(search), sources_(sources), diagnostics_(diagnostics) {}

  template <class Node>
  bool walk(std::vector<Node>& nodes) {
    return std::ranges::all_of(nodes, [this](Node& node) { return walk(node); });
  }

  bool walk(Expression& expression) {
    ++height_;
    const bool expanded = match(
        expression.form, [](Stop&) { return true; }, [](Literal&) { return true; },
        [](Variable&) { return true; }, [&](Tuple& e) { return walk(e.items); },
        [&](List& e) { return walk(e.items); }, [&](Record& e) { return walk(e.fields); },
        [&](Call& e) { return walk(*e.target) && walk(e.arguments); },
        [&](Dot& e) { return walk(*e.target); }, [&](Parallel& e) { return walk_sides(e); },
        [&](Sequential& e) { return walk_sides(e); }, [&](Pruning& e) { return walk_sides(e); },
        [&](Otherwise& e) { return walk_sides(e); },
        [&](Conditional& e) { return walk(*e.test) && walk(*e.consequent) && walk(*e.alternative); },
        [&](Lambda& e) { return walk(e.clause); }, [&](Ascription& e) { return walk(*e.expression); },
        [&](Block& e) { return walk(e.declarations) && walk(*e.goal); });
    --height_;
    return expanded;
  }

 private:
  bool walk(Declaration& declaration) {
    if (auto* val = std::get_if<Val>(&declaration.form)) return walk(val->value);
    if (auto* def = std::get_if<Def>(&declaration.form)) return walk(def->clause);
    if (auto* include = std::get_if<Include>(&declaration.form)) return expand(*include, declaration.span);
    return true;
  }

  bool walk(Clause& clause) { return (!clause.guard || walk(*clause.guard)) && walk(*clause.body); }
  bool walk(Field<Expression>& field) { return walk(*field.item); }

  template <class Combinator>
  bool walk_sides(Combinator& combinator) {
    return walk(*combinator.left) && walk(*combinator.right);
  }

  bool expand(Include& include, Span span) {
    const Source* file = find_included_file(include.file, span, search_, sources_, diagnostics_);
    if (file == nullptr) return false;
    includers_.push_back(span);
    if (!is_new(*file) || !within_limits(*file)) return false;
    auto declarations = parse_declarations(*file, diagnostics_);
    if (!declarations || !walk(*declarations)) return false;
    include.declarations = *std::move(declarations);
    includers_.pop_back();
    return true;
  }

  bool is_new(const Source& file) {
    const auto in_file = [&file](Span span) {
      return span.source != nullptr && same_file(*span.source, file);
    };
    const auto first = std::ranges::find_if(includers_, in_file);
    if (first == includers_.end()) return true;
    std::vector<std::string> notes;
    for (auto step = first; step + 1 != includers_.end(); ++step) {
      notes.push_back(fmt::format("by way of `{}` at {}", step->text(), place_of(*step)));
    }
    diagnostics_.error(includers_.back(), fmt::format("{} includes itself", first->source->name),
                       std::move(notes));
    return false;
  }

  bool within_limits(const Source& file) {
    const auto exceeds = [this](std::size_t amount, std::size_t limit, std::string_view what) {
      if (amount > limit)
        diagnostics_.error(includers_.back(),
                           fmt::format("this include passes the limit of {} {}", limit, what));
      return amount > limit;
    };
    bytes_ += file.text.size();
    const std::size_t mebibytes_begun = (bytes_ + (1U << 20) - 1) >> 20;
    return !exceeds(++count_, max_includes, "includes in one program") &&
           !exceeds(mebibytes_begun, max_included_mebibytes, "MiB of included text") &&
           !exceeds(includers_.size(), max_include_depth, "files included one within another") &&
           !exceeds(height_, max_height_of_include, "expressions around an include");
  }

  const IncludeSearch& search_;
  Sources& sources_;
  Diagnostics& diagnostics_;
  std::vector<Span> includers_;  ///< The includes being expanded, outermost first.
  std::size_t height_ = 0;
  std::size_t count_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace

bool expand_includes(Expression& program, const IncludeSearch& search, Sources& sources,
                     Diagnostics& diagnostics) {
  return Expander(search, sources, diagnostics).walk(program);
}

bool expand_includes(std::vector<Declaration>& declarations, const IncludeSearch& search, Sources& sources,
                     Diagnostics& diagnostics) {
  return Expander(search, sources, diagnostics).walk(declarations);
}

}  // namespace orc::grammar
