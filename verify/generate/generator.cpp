#include "verify/generate/generator.hpp"

#include <array>
#include <cctype>
#include <ranges>

namespace orc::verify {
namespace {

bool names_pattern(std::string_view hole) {
  return hole.size() > 1 && std::islower(hole[0]) != 0 && hole[1] == '{';
}

bool mentions_any(std::string_view text, std::string_view names) {
  const std::size_t bar = names.find('|');
  return text.find(names.substr(0, bar)) != std::string_view::npos ||
         (bar != std::string_view::npos && mentions_any(text, names.substr(bar + 1)));
}

}  // namespace

std::string with_annotations_for(Features features, std::string_view form) {
  std::string text;
  bool is_annotation = false;
  bool is_shown = true;
  for (const char next : form) {
    if (next == '`') {
      is_annotation = !is_annotation;
      is_shown = !is_annotation || features.has(Feature::Types);
    } else if (next == '^') {
      is_shown = !is_shown;
    } else if (is_shown) {
      text += next;
    }
  }
  return text;
}

std::string ProgramGenerator::fill(std::string_view form, std::string_view scope) {
  outermost_.depth = options_.depth;
  outermost_.scope = read_scope(scope, outermost_);
  return expand(form, outermost_);
}

std::string ProgramGenerator::goal() {
  constexpr auto forms = std::to_array<std::string_view>({"${A}", "${A} | ${A}", "${B} >$x> ${A; x:B}"});
  return fill(choices_.one_of(forms));
}

std::string ProgramGenerator::probe(Features features) {
  std::vector<const Production*> tickets;
  for (const Production& production : options_.vocabulary->probes()) {
    if (features.has(production.needs)) tickets.insert(tickets.end(), production.weight, &production);
  }
  return fill(choices_.one_of(tickets)->form);
}

std::vector<std::string> ProgramGenerator::variables_of(char pattern) const {
  std::vector<std::string> names;
  for (const Variable& variable : outermost_.pieces.at(pattern).variables) names.push_back(variable.name);
  return names;
}

std::string ProgramGenerator::expression(const Sort& sort, const Scope& scope, int depth) {
  const std::size_t holes_per_miss = options_.discipline == Discipline::NearMisses ? 6 : 12;
  if (options_.discipline != Discipline::WellTyped && choices_.one_in(holes_per_miss))
    return expression(nearby_sort(sort, choices_, options_.features), scope, depth);
  if (depth > 0 && choices_.below(3) == 0) depth = 0;

  std::vector<std::string> variables;
  for (const Variable& variable : scope) {
    if (variable.sort == sort) variables.push_back(variable.name);
  }
  if (!variables.empty() && choices_.one_in(depth > 0 ? 6 : 2)) return choices_.one_of(variables);

  const bool is_probe = options_.probes && depth > 0 && choices_.one_in(6);
  const Production& production =
      choose(is_probe ? options_.vocabulary->probes() : options_.vocabulary->expressions(), sort, depth);
  Instance instance{scope, depth - 1};
  std::string_view general = production.sort;
  match_sort(read_sort(general), sort, instance.sorts);
  return expand(production.form, instance);
}

ProgramGenerator::Piece ProgramGenerator::pattern(const Sort& sort, int depth) {
  const Production& production = choose(options_.vocabulary->patterns(), sort, depth);
  Instance instance{.pattern_depth = depth - 1};
  std::string_view general = production.sort;
  match_sort(read_sort(general), sort, instance.sorts);
  Piece made{expand(production.form, instance)};
  for (const auto& [letter, part] : instance.pieces) {
    if (letter == 'x') made.variables.push_back({part.text, sort});
    made.variables.insert(made.variables.end(), part.variables.begin(), part.variables.end());
  }
  made.derived = expand(production.derived, instance);
  return made;
}

const Production& ProgramGenerator::choose(std::span<const Production> table, const Sort& sort, int depth) {
  const auto is_allowed = [&](Trait trait) {
    switch (trait) {
      case Trait::Leaf: return true;
      case Trait::Clock: return depth > 0 && options_.clocks;
      case Trait::IllTyped: return depth > 0 && options_.discipline == Discipline::WellScoped;
      case Trait::None: break;
    }
    return depth > 0;
  };
  std::vector<const Production*> tickets;
  for (const Production& production : table) {
    SortBindings unknowns;
    std::string_view general = production.sort;
    if (is_allowed(production.trait) && options_.features.has(production.needs) &&
        match_sort(read_sort(general), sort, unknowns))
      tickets.insert(tickets.end(), production.weight, &production);
  }
  return *choices_.one_of(tickets);
}

std::string ProgramGenerator::expand(std::string_view annotated, Instance& instance) {
  const std::string chosen = with_annotations_for(options_.features, annotated);
  std::string_view form = chosen;
  draw_patterns(form, instance);
  std::string text;
  while (!form.empty()) {
    const char next = form.front();
    form.remove_prefix(1);
    if (next == '$') {
      text += expand_hole(form, instance);
    } else if (next == '@') {
      text += spell_sort(read_instance(form, instance));
    } else {
      text += next;
    }
  }
  return text;
}

// First, because in `F <P< G` a pattern stands after its scope.
void ProgramGenerator::draw_patterns(std::string_view form, Instance& instance) {
  for (std::size_t at = form.find('$'); at != std::string_view::npos; at = form.find('$', at + 1)) {
    if (!names_pattern(form.substr(at + 1)) || instance.pieces.contains(form[at + 1])) continue;
    std::string_view inside = form.substr(at + 3);
    const Sort sort = read_instance(inside, instance);
    instance.pieces.emplace(form[at + 1],
                            choices_.part([&] { return pattern(sort, instance.pattern_depth); }));
  }
}

// Takes what follows a `$` off the form.
std::string ProgramGenerator::expand_hole(std::string_view& form, Instance& instance) {
  const auto take = [&](std::size_t count) {
    const std::string_view taken = form.substr(0, count);
    form.remove_prefix(count);
    return taken;
  };
  if (form.starts_with('~')) return instance.pieces.at(take(2).back()).derived;
  const char letter = form.starts_with('{') ? '\0' : take(1).front();
  if (!form.starts_with('{')) return piece(letter, instance).text;

  std::string_view inside = take(form.find('}') + 1).substr(1);
  if (instance.pieces.contains(letter)) return instance.pieces.at(letter).text;
  const Sort sort = read_instance(inside, instance);
  Scope scope = read_scope(inside, instance);
  scope.insert(scope.end(), instance.scope.begin(), instance.scope.end());
  std::string text = choices_.part([&] { return expression(sort, scope, instance.depth); });
  if (letter != '\0') instance.pieces.emplace(letter, Piece{text});
  return text;
}

Sort ProgramGenerator::read_instance(std::string_view& text, Instance& instance) {
  return instantiate_sort(read_sort(text), instance.sorts, choices_, options_.features);
}

ProgramGenerator::Scope ProgramGenerator::read_scope(std::string_view text, Instance& instance) {
  Scope scope;
  while (!text.empty()) {
    const char letter = text.front();
    text.remove_prefix(1);
    if (std::islower(letter) == 0) continue;
    const Piece& named = piece(letter, instance);
    scope.insert(scope.end(), named.variables.begin(), named.variables.end());
    if (!text.starts_with(':')) continue;
    text.remove_prefix(1);
    scope.push_back({named.text, read_instance(text, instance)});
  }
  return scope;
}

const ProgramGenerator::Piece& ProgramGenerator::piece(char letter, Instance& instance) {
  if (!instance.pieces.contains(letter))
    instance.pieces.emplace(letter, Piece{letter + std::to_string(++names_)});
  return instance.pieces.at(letter);
}

std::string with_fixtures(std::string expression, Features features) {
  for (const Fixture& fixture : std::views::reverse(fixtures())) {
    if (mentions_any(expression, fixture.names))
      expression.insert(0, with_annotations_for(features, fixture.text) + "\n").append(")");
  }
  return expression;
}

std::string random_program(Choices& choices, GeneratorOptions options) {
  options.features = options.vocabulary->within(options.features);
  return options.vocabulary->spell(
      with_fixtures(ProgramGenerator(choices, options).goal(), options.features));
}

}  // namespace orc::verify
