#pragma once

// The judgements on the type of a callee or a receiver:
//   F · [Ā](S̄) ⇒ R   calling an F with arguments of the types S̄ gives an R
//   T . k ⇒ U        the member k of a T is a U
// Both throw TypeError if no rule applies.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/syntax.hpp"
#include "typecheck/inference.hpp"
#include "typecheck/library_types.hpp"

namespace orc::typecheck {

/// A call, with the types of its parts.
struct Application {
  grammar::Span span;
  std::string_view callee_name;  ///< Empty if the callee is neither a variable nor a member.
  std::optional<std::vector<Type>> type_arguments;
  std::vector<Type> arguments;
  std::vector<grammar::Span> argument_spans;
  /// Guides inference and the choice of an overload. The result is not tested against it here.
  Expected expected;
};

struct Applied {
  Type result;
  std::optional<Type> inferred_for;  ///< The polymorphic function that `solution` instantiates.
  Solution solution;
};

class Applier {
 public:
  Applier(Lattice& lattice, LibraryTypes& library)
      : lattice_(lattice), types_(lattice.types()), library_(library) {}

  Applied apply(Type callee, const Application& call);
  Type member(Type receiver, const grammar::Name& key);

  /// `function` with the call's explicit type arguments, once the numbers of both kinds of argument agree.
  Type instance_for(Type function, const Application& call, std::size_t arguments);
  /// The same for the only function that a call of `callee` can reach, if the numbers single one out.
  std::optional<Type> sole_instance_for(Type callee, const Application& call, std::size_t arguments);

 private:
  void use(Rule rule) { lattice_.used_rules().add(rule); }

  Applied apply_bot();
  Applied apply_strict();
  Applied apply_function(Type function, const Application& call);
  Applied apply_inferring(Type function, const Application& call);
  Applied apply_overloaded(Type overloaded, const Application& call);
  Applied apply_record(Type apply_field, const Application& call);
  Applied apply_object(Type called_as, const Application& call);
  Applied apply_tuple(Type tuple, const Application& call);
  Applied apply_special(Type site, const Application& call);
  Applied apply_let(const Application& call);
  Applied apply_make_tuple(const Application& call);
  Applied apply_make_site(const Application& call);
  Applied apply_variadic(Type site, const Application& call);
  std::optional<Applied> apply_extend(const Application& call);

  Applied instantiated(Type function, Solution solution);
  std::optional<Applied> try_form(Type form, const Application& call, Expected expected);

  Type member_bot();
  std::optional<Type> member_field(Type receiver, const std::string& key);
  std::optional<Type> member_class(Type receiver, const std::string& key);

  Lattice& lattice_;
  Types& types_;
  LibraryTypes& library_;
};

}  // namespace orc::typecheck
