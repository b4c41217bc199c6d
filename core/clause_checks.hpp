#pragma once

#include "core/resolution.hpp"
#include "grammar/diagnostic.hpp"

namespace orc::core {

/// Checks that the signatures and clauses of one function agree. It is shown them in the order of the source.
class ClauseChecks {
 public:
  ClauseChecks(const Function& function, grammar::Diagnostics& diagnostics)
      : function_(function), diagnostics_(diagnostics) {}

  void check(const grammar::Signature& signature);
  void check(const grammar::Def& def);

 private:
  bool check_against_first_clause(const grammar::Def& def);
  void check_reachable(const grammar::Def& def);
  /// The declaration at `name` gives `what`, which `earlier` may have given already.
  void give(const char* what, const grammar::Name& name, const grammar::Name*& earlier);

  const Function& function_;
  grammar::Diagnostics& diagnostics_;
  const grammar::Name* catch_all_ = nullptr;
  const grammar::Name* type_parameters_ = nullptr;
  const grammar::Name* parameter_types_ = nullptr;
  const grammar::Name* result_type_ = nullptr;
};

}  // namespace orc::core
