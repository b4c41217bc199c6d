#pragma once

// What the checker says about calls and members.

#include <set>
#include <string>
#include <string_view>

#include "grammar/diagnostic.hpp"
#include "typecheck/application.hpp"
#include "typecheck/errors.hpp"

namespace orc::typecheck {

TypeError wrong_count(const Application& call, std::string_view noun, std::size_t wanted, std::size_t given);
TypeError not_callable(const Application& call, Type callee);
TypeError untyped_site(const Application& call, Type site);
TypeError no_form_fits(const Application& call, Type overloaded);
/// `inference` is not a Solution.
TypeError failed_inference(Lattice& lattice, const Application& call, Type function,
                           const Inference& inference);
TypeError no_such_member(const grammar::Name& key, Type receiver, const std::set<std::string>& class_members);

/// Warns if inference had to guess a type argument.
void warn_of_guesses(const Application& call, const Applied& applied, grammar::Diagnostics& diagnostics);

}  // namespace orc::typecheck
