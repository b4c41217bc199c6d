#pragma once

// The evaluator's own boxes. Besides a value, a register can hold
//   - the mark of a halted variable, which has the kind Future;
//   - a future, or a closure that has one among its free variables, both of the kind Internal.

#include <limits>
#include <new>
#include <span>
#include <vector>

#include "interp/code.hpp"

namespace orc::interp {

/// Names a task until it next changes between waiting and being active, or ends.
using Ticket = library::CallId;

inline Value halted() {
  return Value::future(0);
}
inline bool is_halted(const Value& operand) {
  return operand.is(Kind::Future);
}
inline bool is_unsettled(const Value& operand) {
  return operand.is(Kind::Internal);
}
inline bool is_value(const Value& operand) {
  return !is_halted(operand) && !is_unsettled(operand);
}

/// A box whose parts follow it in the same allocation. Value::destroy releases them.
template <class Head>
class Trailed : public library::Box {
 public:
  struct Parts {
    std::size_t count;
  };
  static void* operator new(std::size_t size, Parts parts) {
    return ::operator new(size + (parts.count * sizeof(Value)));
  }
  static void operator delete(void* box, Parts /*parts*/) { ::operator delete(box); }
  static void operator delete(void* box) { ::operator delete(box); }

  Value* trail() { return reinterpret_cast<Value*>(static_cast<Head*>(this) + 1); }

 private:
  Trailed() = default;
  friend Head;
};

/// A pruned variable whose right side has been split off.
struct Future final : library::Box {
  static constexpr std::uint32_t index = std::numeric_limits<std::uint32_t>::max();
  static Value make() { return Value::boxed<Future>(Kind::Internal).with_index(index); }
  std::span<Value> parts() override { return {&value, 1}; }

  Value value;
  bool is_settled = false;
  std::vector<Ticket> waiters;  ///< Some may be out of date.
};

inline bool is_future(const Value& operand) {
  return is_unsettled(operand) && operand.index() == Future::index;
}

/// A function can be called before its name is a value.
inline bool is_function(const Value& operand) {
  return operand.is(Kind::Closure) || (is_unsettled(operand) && operand.index() != Future::index);
}

/// A group of functions, followed by its free variables. A bundle of registers is one with no functions.
struct Closure final : Trailed<Closure> {
  /// Takes the contents of `captured`.
  static Value make(const Function* functions, std::span<Value> captured);
  std::span<Value> parts() override { return {trail(), count}; }

  const Function* functions = nullptr;
  std::uint32_t count = 0;
  bool is_settled = true;
};

inline const Function& function_of(const Value& closure) {
  return closure.as<Closure>().functions[closure.index()];
}

/// Replaces an unsettled operand by what it has settled to. If it has not, gives a future that it waits for.
Future* resolve(Value& operand);

/// A continuation is `signal` or a Frame. With no frame left, a publication goes to the task's region.
/// Tasks that have forked share their frames. Each is followed by the next frame, then by its live registers.
struct Frame final : Trailed<Frame> {
  static Value make(const Point& point, const Value* registers, const Instruction* origin, Value next);
  std::span<Value> parts() override { return {trail(), point->live.size() + 1}; }
  Value& next() { return *trail(); }

  const Point* point = nullptr;
  const Instruction* origin = nullptr;  ///< The last call in the user's program that led here.
};

}  // namespace orc::interp
