#pragma once

// The wording of the errors that an engine finds itself, so that every engine says the same.

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/calculus.hpp"
#include "grammar/diagnostic.hpp"
#include "library/inspection.hpp"

namespace orc::core {

std::string wrong_argument_count(const Definition& definition, std::size_t given);
/// The name is empty for a lambda.
std::string unmatched_call(const std::string& name);
std::string not_callable(const library::Value& target, const library::Store& store);
/// For the test of an `if`, or for a guard.
std::string not_a_boolean(const Conditional& conditional, const library::Value& test,
                          const library::Store& store);
std::string not_a_comparator(const library::Value& value, const library::Store& store);

struct BlockedCall {
  const Term* term = nullptr;  ///< In the user's program, also for a call inside the prelude.
  std::string site;
  library::Value callee;
};

/// One note for each place and site, in the order of the source, whatever the order of the calls.
/// Under each stand the states of the objects on which its calls wait.
std::vector<grammar::Diagnostic> blocked_notes(std::span<const BlockedCall> calls,
                                               const library::StateView& view);

/// `the Channel: empty; closed`. Empty unless the callee is a method of an object that has a state to show.
std::string state_of_receiver(const library::Value& callee, const library::StateView& view);

}  // namespace orc::core
