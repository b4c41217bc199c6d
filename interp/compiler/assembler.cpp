#include "interp/compiler/assembler.hpp"

#include <algorithm>
#include <numeric>
#include <ranges>

#include "interp/compiler/dead_registers.hpp"

namespace orc::interp {

Place& Assembler::emit(Instruction instruction, std::vector<Register> operands, std::uint32_t results) {
  for (const Register r : operands) function_.liveness.note_reading(r, here());
  for (const Register r : window(instruction.to, results)) function_.liveness.note_writing(r, here());
  Place& place = function_.places.emplace_back(Place{&function_, term_, mark_, std::move(operands)});
  instruction.place = &place;
  instruction.in_prelude = term_->span.bundled();
  function_.code.push_back(std::move(instruction));
  return place;
}

void Assembler::jump(Label& label) {
  emit({.op = Op::Jump}, {}, 0);
  aim(label);
}

void Assembler::bind(const Label& label) {
  for (const Address from : label) function_.code[from].jump = here() - from;
}

Mark& Assembler::open_mark(Mark::Form form, Register target) {
  Mark& mark = function_.marks.emplace_back(Mark{form, &function_, mark_, target});
  mark_ = &mark;
  return mark;
}

void Assembler::close_mark(Mark& mark) {
  mark.end = here();
  mark_ = mark.outer;
}

Register Assembler::take(std::uint32_t count) {
  height_ += count;
  function_.registers = std::max(function_.registers, height_);
  return height_ - count;
}

Instruction* Assembler::last_pruned_call() {
  Instruction& last = function_.code.back();
  return last.op == Op::Call && last.place->mark != mark_ ? &last : nullptr;
}

void Assembler::finish() {
  ++function_.registers;
  shorten_jumps();
  note_dead_registers(function_);
}

// A long chain of `|` ends in a long chain of jumps. No jump may pass over the end of its mark.
void Assembler::shorten_jumps() {
  for (Instruction& instruction : std::views::reverse(function_.code)) {
    if (instruction.op != Op::Jump) continue;
    const Instruction& target = *(&instruction + instruction.jump);
    if (target.op == Op::Jump && target.place->mark == instruction.place->mark)
      instruction.jump += target.jump;
  }
}

std::vector<Register> window(Register first, std::size_t count) {
  std::vector<Register> registers(count);
  std::iota(registers.begin(), registers.end(), first);
  return registers;
}

}  // namespace orc::interp
