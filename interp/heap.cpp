#include "interp/heap.hpp"

#include <algorithm>

namespace orc::interp {
namespace {

/// Looks at the operand alone, and not into the free variables of a closure.
bool resolve_shallowly(Value& operand) {
  if (!is_unsettled(operand)) return true;
  if (is_future(operand)) {
    if (!operand.as<Future>().is_settled) return false;
    operand = operand.as<Future>().value;
    return true;
  }
  if (!operand.as<Closure>().is_settled) return false;
  operand = operand.with_kind(Kind::Closure);
  return true;
}

}  // namespace

Value Closure::make(const Function* functions, std::span<Value> captured) {
  std::unique_ptr<Closure> closure(new (Parts{captured.size()}) Closure);
  closure->functions = functions;
  for (Value& variable : captured) {
    if (!resolve_shallowly(variable)) closure->is_settled = false;
    new (closure->trail() + closure->count++) Value(std::move(variable));
  }
  const Kind kind = closure->is_settled ? Kind::Closure : Kind::Internal;
  return Value::adopt(kind, std::move(closure));
}

// A closure settles when somebody needs it, so a future need not know which closures hold it.
Future* resolve(Value& operand) {
  std::vector<Closure*> path;
  for (Value* unsettled = &operand; !resolve_shallowly(operand);) {
    if (unsettled != nullptr) {
      if (is_future(*unsettled)) return &unsettled->as_mutable<Future>();
      path.push_back(&unsettled->as_mutable<Closure>());
    }
    const std::span<Value> variables = path.back()->parts();
    const auto found = std::ranges::find_if_not(variables, resolve_shallowly);
    unsettled = found == variables.end() ? nullptr : &*found;
    if (unsettled != nullptr) continue;
    path.back()->is_settled = true;
    path.pop_back();
  }
  return nullptr;
}

Value Frame::make(const Point& point, const Value* registers, const Instruction* origin, Value next) {
  std::unique_ptr<Frame> frame(new (Parts{point.live.size() + 1}) Frame);
  frame->point = &point;
  frame->origin = origin;
  Value* part = frame->trail();
  new (part) Value(std::move(next));
  for (const Register r : point.live) new (++part) Value(registers[r]);
  return Value::adopt(Kind::Internal, std::move(frame));
}

}  // namespace orc::interp
