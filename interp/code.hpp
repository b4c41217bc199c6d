#pragma once

// Register code. Control only ever moves forwards within a function, since all loops are calls.

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "core/calculus.hpp"
#include "interp/liveness.hpp"
#include "interp/member_cache.hpp"
#include "library/site.hpp"

namespace orc::interp {

using library::Kind;
using library::Value;

struct Function;
struct Instruction;
struct Mark;

// Below, `a…` is the window of `b` registers from a, and `b|k` is register b or the constant.
enum class Op : std::uint8_t {
  // These take operands that are still to come, as the call of a function does.
  Constant,        ///< to = k
  Move,            ///< to = a
  Sibling,         ///< to = function b of the group in a
  Capture,         ///< to = part b of the closure or bundle in a
  Close,           ///< to = the place's group, with the free variables a…
  Pack,            ///< to = a bundle of the place's operands
  Unpack,          ///< Puts the first b parts of the bundle a into `to` and up, and its last into a.
  NewConstructor,  ///< to = the place's constructor, with a fresh tag
  Call,            ///< to = a(a+1…)
  TailCall,        ///< The same, but a function replaces the one that is running.

  // `h : f(…)` in tail position, where the caller waits in the same way, is a tail call that leaves a cell
  // behind.
  // The caller holds the first and last of those cells in the two registers after its `to`.
  ConsCall,  ///< A Call, whose result is to follow the head in register `jump`.
  Splice,    ///< Puts the cells in front of the list a.

  Jump,
  Fork,  ///< Goes on both here and at the jump.
  Halt,
  Defer,  ///< Publishes `to` only when no call is ready, where calls come before responses.

  // These wait for their operands, and halt if one has halted.
  Force,       ///< to = a
  Return,      ///< Publishes a.
  Member,      ///< to = a.key
  Method,      ///< a = a.key, which the next instruction calls.
  StartClock,  ///< Enters the place's clock, with the comparator a.
  Test,        ///< Jumps if a is false. A guard also jumps where the others halt.
  Tuple,       ///< to = (a…)
  Record,      ///< to = the place's record of a…
  Construct,   ///< to = a(a+1…), for a datatype's constructor

  // So do these. Each is a call of the place's site, to = site(a, b|k) or site(a), with a short cut.
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Less,
  AtMost,
  Greater,
  AtLeast,
  Equal,
  Unequal,
  And,
  Or,
  Cons,
  Not,
  Ift,
  Iff,

  // These wait too, but jump if an operand has halted or does not match. The parts go to `to` and up.
  MatchAnything,  ///< On all of the place's operands.
  MatchConstant,
  MatchCons,
  MatchTuple,   ///< Of b items.
  MatchRecord,  ///< With no regard to its fields.
  MatchField,   ///< Of a record.
  MatchTagged,  ///< Made by the constructor b, or with the tag k.
};

constexpr bool is_match(Op op) {
  return op >= Op::MatchAnything;
}

/// Where a function can be taken up again, after it has left the stack.
struct Point {
  const Function* function = nullptr;
  const Instruction* next = nullptr;
  const Mark* floor = nullptr;  ///< The innermost mark around it, at whose end it publishes.
  Register target = 0;          ///< Receives a value.
  std::vector<Register> live;   ///< What else it may read.
  bool only_publishes = false;  ///< It would do nothing but pass the value on.
};

/// The code of the G of `F <x< G`, or of the F of `F ; G` or `Vclock(a) >> F`. It costs nothing while its
/// code runs straight through. When that waits, forks or runs for too long, it becomes a Region.
struct Mark {
  enum class Form : std::uint8_t {
    Pruning,
    StrictPruning,  ///< The left side can do nothing until the variable is settled.
    Otherwise,
    Clock,
  };
  Form form = Form::Pruning;
  const Function* function = nullptr;
  const Mark* outer = nullptr;
  Register target = 0;      ///< Holds what the code has published, when control reaches the end.
  Address end = 0;          ///< The first instruction after it.
  Address alternative = 0;  ///< The G of `F ; G`.
  mutable std::unique_ptr<const Point> exit;
  mutable std::unique_ptr<const Point> fallback;
};

/// What is known about an instruction, but not needed on its usual path.
struct Place {
  const Function* function = nullptr;
  const core::Term* term = nullptr;
  const Mark* mark = nullptr;      ///< The innermost around it.
  std::vector<Register> operands;  ///< All that it reads.

  Value site;
  const Function* group = nullptr;  ///< Its first function.
  const library::ConstructorShape* constructor = nullptr;
  std::optional<library::RecordShape> record;
  const Mark* clock = nullptr;
  mutable MemberCache member;

  mutable std::unique_ptr<const Point> before;
  mutable std::unique_ptr<const Point> after;  ///< For a Fork, its right side.
};

struct Instruction {
  Op op = Op::Halt;
  bool has_constant = false;
  bool in_prelude = false;
  Register to = 0;
  Register a = 0;
  std::uint32_t b = 0;
  std::uint32_t jump = 0;  ///< How far ahead.
  std::uint32_t dead = 0;  ///< For a call, a bit for each low register that the caller has done with.
  const Place* place = nullptr;
  Value constant;
};

struct Function {
  std::vector<Instruction> code;
  std::uint32_t parameters = 0;
  Register registers = 0;                        ///< The last is a scratch register.
  const core::Definition* definition = nullptr;  ///< Null for the main expression.

  Liveness liveness;
  std::deque<Place> places;
  std::deque<Mark> marks;
  mutable std::unique_ptr<const Point> entry;
};

/// Its parts point at each other and into the program.
struct Code {
  Function main;
  std::vector<std::vector<Function>> groups;
};

std::unique_ptr<const Code> compile(const core::Program& program);

// Few points are ever needed, so each is worked out on first use.

const Point& entry_of(const Function& function);
/// The right side of a Fork.
const Point& branch_of(const Instruction& fork);
/// The right side of a `;`.
const Point& alternative_of(const Mark& otherwise);
/// To take an instruction, from within all the marks around it.
const Point& point_before(const Instruction& instruction);
/// To go on with the result of an instruction.
const Point& point_after(const Instruction& instruction);
/// To go on with what the code of a mark has published.
const Point& point_after(const Mark& mark);

inline const Instruction* end_of(const Mark* mark) {
  return mark == nullptr ? nullptr : &mark->function->code[mark->end];
}

}  // namespace orc::interp
