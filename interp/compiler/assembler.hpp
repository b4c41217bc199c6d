#pragma once

// Writes the code of one function: its instructions, labels, marks and registers.

#include "interp/code.hpp"

namespace orc::interp {

/// The jumps to a place that lies ahead.
using Label = std::vector<Address>;

class Assembler {
 public:
  explicit Assembler(Function& function) : function_(function) {}

  /// The term from which the next instructions stem.
  void at(const core::Term& term) { term_ = &term; }
  [[nodiscard]] const core::Term& term() const { return *term_; }

  /// `operands` are the registers that it reads, and `results` says how many it writes.
  Place& emit(Instruction instruction, std::vector<Register> operands = {}, std::uint32_t results = 1);
  /// Makes the last instruction jump to `label`.
  void aim(Label& label) const { label.push_back(here() - 1); }
  void jump(Label& label);
  void bind(const Label& label);
  [[nodiscard]] Address here() const { return static_cast<Address>(function_.code.size()); }

  Mark& open_mark(Mark::Form form, Register target);
  void close_mark(Mark& mark);

  /// Registers are taken and given back like a stack.
  Register take(std::uint32_t count = 1);
  [[nodiscard]] Register height() const { return height_; }
  void release_from(Register first) { height_ = first; }

  /// Null unless the last instruction is a Call that ends a mark.
  Instruction* last_pruned_call();

  void finish();

 private:
  void shorten_jumps();

  Function& function_;
  const core::Term* term_ = nullptr;
  const Mark* mark_ = nullptr;
  Register height_ = 0;
};

/// The `count` registers from `first`.
std::vector<Register> window(Register first, std::size_t count);

}  // namespace orc::interp
