#include "interp/compiler/dead_registers.hpp"

#include <limits>
#include <vector>

namespace orc::interp {
namespace {

/// A bit for each of the lowest registers. The others are never let go of early.
using RegisterSet = std::uint32_t;
constexpr Register set_size = std::numeric_limits<RegisterSet>::digits;

RegisterSet just(Register member) {
  return member < set_size ? RegisterSet{1} << member : 0;
}

RegisterSet all_below(Register end) {
  return just(end) - 1;
}

bool may_jump(Op op) {
  return op == Op::Jump || op == Op::Fork || op == Op::Test || is_match(op);
}

bool may_go_on(Op op) {
  return op != Op::Jump && op != Op::Halt && op != Op::Return;
}

/// What may be read after an instruction, given what may be read from each later address on.
RegisterSet read_after(const Instruction& instruction, Address at,
                       const std::vector<RegisterSet>& read_from) {
  RegisterSet read = 0;
  if (may_go_on(instruction.op)) read |= read_from[at + 1];
  if (may_jump(instruction.op)) read |= read_from[at + instruction.jump];
  // Halting and spilling both lead out of the marks.
  for (const Mark* mark = instruction.place->mark; mark != nullptr; mark = mark->outer) {
    read |= read_from[mark->end];
    if (mark->form == Mark::Form::Otherwise) read |= read_from[mark->alternative];
  }
  return read;
}

}  // namespace

void note_dead_registers(Function& function) {
  // The marks of a huge function may nest so deeply that this would take quadratic time.
  constexpr std::size_t longest_function = 2000;
  if (function.code.size() > longest_function) return;
  constexpr RegisterSet running_function = 1;
  std::vector<RegisterSet> read_from(function.code.size() + 1);
  for (auto at = static_cast<Address>(function.code.size()); at-- > 0;) {
    Instruction& instruction = function.code[at];
    read_from[at] = read_after(instruction, at, read_from);
    if (instruction.op == Op::Call || instruction.op == Op::ConsCall) {
      const RegisterSet kept = (read_from[at] & ~just(instruction.to)) | running_function;
      instruction.dead = all_below(instruction.a) & ~kept;
    }
    for (const Register operand : instruction.place->operands) read_from[at] |= just(operand);
  }
}

}  // namespace orc::interp
