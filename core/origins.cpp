// A term that the translation makes up has the span of the source that it serves.

#include "core/origins.hpp"

namespace orc::core {
namespace {

bool have_one_span(const Term& a, const Term& b) {
  return extent_of(a.span) == extent_of(b.span);
}

}  // namespace

const Term* sole_stop(const Term& term) {
  if (const auto* pruning = std::get_if<Pruning>(&term.form)) return sole_stop(*pruning->left);
  if (const auto* definitions = std::get_if<Definitions>(&term.form)) return sole_stop(*definitions->scope);
  if (const auto* datatype = std::get_if<Datatype>(&term.form)) return sole_stop(*datatype->scope);
  return std::holds_alternative<Stop>(term.form) ? &term : nullptr;
}

bool tries_a_clause(const Term& otherwise) {
  return have_one_span(otherwise, *std::get<Otherwise>(otherwise.form).right);
}

bool silences_a_class(const Term& sequential) {
  const auto& form = std::get<Sequential>(sequential.form);
  return have_one_span(sequential, *form.left) && have_one_span(sequential, *form.right);
}

bool binds_a_users_name(const Pruning& pruning) {
  if (pruning.variable->name.empty() || pruning.variable->name == "_") return false;
  // The variables of a pattern are taken from one tuple, whose pruning stands around theirs.
  const auto* inner = std::get_if<Pruning>(&pruning.left->form);
  return inner == nullptr || !std::holds_alternative<Sequential>(pruning.right->form) ||
         !have_one_span(*inner->right, *pruning.right);
}

// The clauses of a class are in the later of its two functions.
ClauseEnds::ClauseEnds(const Program& program) {
  for (const Group& group : program.groups) {
    for (const Definition& definition : group.definitions)
      by_span_.insert_or_assign(extent_of(definition.span), &definition);
  }
}

const Definition* ClauseEnds::ended_by(const Term& stop) const {
  const auto found = by_span_.find(extent_of(stop.span));
  return found == by_span_.end() ? nullptr : found->second;
}

}  // namespace orc::core
