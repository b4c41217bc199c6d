#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/resolution.hpp"
#include "grammar/diagnostic.hpp"
#include "library/catalog.hpp"
#include "typecheck/rules.hpp"
#include "typecheck/type.hpp"

namespace orc::typecheck {

/// The type of a program, as it prints; or nothing, after reporting its errors. Either way it fills in
/// `explanation`, if there is one, with the types of the declarations and how type arguments were inferred.
std::optional<std::string> check_program(const core::Resolution& resolution, const library::Catalog& catalog,
                                         grammar::Diagnostics& diagnostics,
                                         std::string* explanation = nullptr);

/// All that the checker finds out about a program.
struct Typing {
  std::optional<Type> type;  ///< Nothing if it has reported an error.
  std::unordered_map<const grammar::Call*, std::vector<Type>> inferred_type_arguments;
  RuleSet used_rules;
};

enum class PreludeCheck : std::uint8_t {
  Signatures,  ///< Reads only the declarations that the program needs, and trusts their stated types.
  Everything,
};

/// As `check_program`, with the types themselves, which `types` owns.
Typing type_program(const core::Resolution& resolution, const library::Catalog& catalog, Types& types,
                    grammar::Diagnostics& diagnostics, PreludeCheck prelude = PreludeCheck::Signatures);

}  // namespace orc::typecheck
