#pragma once

// From the calculus to register code. The parts are in terms.cpp, calls.cpp, method_calls.cpp and
// patterns.cpp.

#include <unordered_map>
#include <unordered_set>

#include "interp/compiler/assembler.hpp"
#include "interp/compiler/bundles.hpp"

namespace orc::interp {

/// What is known of the whole program.
struct Layout {
  Layout(const core::Program& program, Code& code);

  Code& code;
  bool defers_responses;
  std::vector<Value> prelude_closures;                         ///< By group.
  std::vector<const library::ConstructorShape*> constructors;  ///< By variable; null for most.
  struct Operator {
    Value site;
    std::size_t operands;
    Op op;
  };
  std::vector<Operator> operators;
};

class Compiler {
 public:
  /// `group` is null for the main expression.
  Compiler(const Layout& layout, const core::Group* group, Function& function);
  void body(std::span<const core::Variable* const> parameters, const core::Term& term);

 private:
  /// Where a publication goes: into a register, before control runs off the end of the term's code; or, if
  /// there is none, to the function's caller.
  using Destination = std::optional<Register>;
  /// The operands of a form that have yet to be computed, as in `f(x, y) <x< F <y< G`.
  struct Deflations {
    const core::Term* form = nullptr;
    std::unordered_map<const core::Variable*, const core::Term*> terms;
    const core::Operand* receiver = nullptr;  ///< Set if the form is the call of a member.
  };
  static Deflations deflations_of(const core::Term& source);

  // Terms
  void term(const core::Term& source, Destination to);
  void form(const core::Term& source, Deflations& deflations, Destination to);
  void stop(Destination to);
  void atom(const core::Operand& operand, Deflations& deflations, Destination to);
  void parallel(const core::Parallel& source, Destination to);
  void sequential(const core::Sequential& source, Destination to);
  void pruning(const core::Pruning& source, Destination to);
  void pruned(const core::Term& right, Register variable, bool is_strict);
  void otherwise(const core::Otherwise& source, Destination to);
  void conditional(const core::Conditional& source, Deflations& deflations, Destination to);
  void definitions(const core::Definitions& source, Destination to);
  void datatype(const core::Datatype& source, Destination to);
  void clock(const core::Clock& source, Deflations& deflations, Destination to);
  void branches(const core::Term& first, const Label& to_second, const core::Term& second, Destination to);
  /// Emits an instruction with one result, which is published.
  Place& publish(Instruction instruction, std::vector<Register> operands, Destination to);
  /// Ends a term whose value is in a register.
  void finish(Register value, Destination to, bool responds = true);
  void emit_return(Register value);

  // Operands and calls
  void load(const core::Operand& operand, Register to, Deflations& deflations);
  void load_variable(const core::Variable* variable, Register to);
  Register in_register(const core::Operand& operand, Deflations& deflations);
  Register push(const core::Operand& operand, Deflations& deflations);
  Register push_all(std::span<const core::Operand* const> operands, Deflations& deflations);
  Register push_call(const core::Operand& target, std::span<const core::Operand> arguments,
                     Deflations& deflations);
  void call(const core::Call& source, Deflations& deflations, Destination to);
  bool method_call(const core::Call& source, Deflations& deflations, Destination to);
  void emit_method_call(const core::Term& access, const std::string& key,
                        std::span<const core::Operand> arguments, Deflations& deflations, Destination to);
  bool operation(const Value& site, const core::Call& source, Deflations& deflations, Destination to);
  Register tail_of_cons(Register head, const core::Operand& tail, Deflations& deflations);
  bool structure(const Value& site, const core::Call& source, Deflations& deflations, Destination to);
  [[nodiscard]] const library::ConstructorShape* constructor_of(const core::Operand& operand) const;
  [[nodiscard]] bool waits_for(const core::Term& term, const core::Variable* variable) const;

  // Patterns
  void matching(const core::Match& source, Destination to);
  void pattern(const core::Pattern& source, Register subject, Label& failure);
  void items(const std::vector<core::Pattern>& sources, Register first, Label& failure);
  void constructed(const core::Pattern& source, Register subject, Label& failure);
  /// Gives the first register of the parts.
  Register test(Instruction instruction, std::uint32_t parts, Label& failure);

  const Layout& layout_;
  const core::Group* group_;
  Assembler out_;
  Bundles bundles_{out_};
  std::unordered_map<const core::Variable*, Register> locals_;
  std::unordered_map<const core::Variable*, std::uint32_t> captured_;
  std::unordered_set<Register> settled_;  ///< Subjects for which an earlier clause has waited.
  std::unordered_map<const core::Term*, Label*> next_clauses_;  ///< Each is compiled once, further on.
};

}  // namespace orc::interp
