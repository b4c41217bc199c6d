#pragma once

// Where things are in the user's program: errors, call stacks and blocked calls.

#include <string>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "interp/orchestra.hpp"

namespace orc::interp {

/// The origin of what `call` starts, in an activation whose own is `origin`.
inline const Instruction* origin_of_call(const Instruction& call, const Instruction* origin) {
  return call.in_prelude && origin != nullptr ? origin : &call;
}

inline const core::Term& users_term(const Instruction& instruction, const Instruction* origin) {
  return *origin_of_call(instruction, origin)->place->term;
}

/// The user's functions that are running, from the innermost. One that made a tail call is gone.
class CallStack {
 public:
  /// False once it has seen enough.
  bool add(const Function* function, const Instruction* origin);
  void add_callers(const Task& task);
  [[nodiscard]] std::vector<std::string> notes() const;

 private:
  std::vector<std::pair<const Function*, const Instruction*>> calls_;
  std::size_t looked_at_ = 0;
  bool is_cut_off_ = false;
};

std::vector<grammar::Diagnostic> blocked_calls(Orchestra& orchestra);

}  // namespace orc::interp
