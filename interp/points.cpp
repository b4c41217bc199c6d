#include "interp/code.hpp"

namespace orc::interp {
namespace {

std::unique_ptr<const Point> make_point(const Function& function, const Instruction* next, const Mark* floor,
                                        Register target) {
  while (next != end_of(floor) && next->op == Op::Jump) next += next->jump;
  Point point{&function, next, floor, target};
  const auto from = static_cast<Address>(next - function.code.data());
  const auto limit = floor == nullptr ? static_cast<Address>(function.code.size()) : floor->end;
  point.live = function.liveness.live(from, limit);
  std::erase(point.live, target);
  point.only_publishes = next == end_of(floor) || (next->op == Op::Return && next->a == target);
  return std::make_unique<const Point>(std::move(point));
}

/// A point that expects no value is given one all the same, in the scratch register.
const Point& cached(std::unique_ptr<const Point>& point, const Instruction* next, const Mark* floor,
                    std::optional<Register> target = std::nullopt) {
  if (!point) {
    const Function& function = *next->place->function;
    point = make_point(function, next, floor, target.value_or(function.registers - 1));
  }
  return *point;
}

}  // namespace

const Point& entry_of(const Function& function) {
  return cached(function.entry, function.code.data(), nullptr);
}

const Point& branch_of(const Instruction& fork) {
  return cached(fork.place->after, &fork + fork.jump, fork.place->mark);
}

const Point& alternative_of(const Mark& otherwise) {
  return cached(otherwise.fallback, &otherwise.function->code[otherwise.alternative], otherwise.outer);
}

const Point& point_before(const Instruction& instruction) {
  return cached(instruction.place->before, &instruction, instruction.place->mark);
}

const Point& point_after(const Instruction& instruction) {
  return cached(instruction.place->after, &instruction + 1, instruction.place->mark, instruction.to);
}

const Point& point_after(const Mark& mark) {
  return cached(mark.exit, end_of(&mark), mark.outer, mark.target);
}

}  // namespace orc::interp
