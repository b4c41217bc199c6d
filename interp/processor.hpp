#pragma once

// Runs one task at a time, on one stack. A task that stays sequential never leaves it. One that waits, forks
// or outlasts its slice is spilled: its marks become regions, and its activations become frames in the heap,
// which come back one at a time as they are returned to.
//
// The parts are in dispatch.cpp (the usual path of each instruction), instructions.cpp (all other paths),
// site_calls.cpp and stack.cpp.

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "interp/orchestra.hpp"
#include "interp/pulse.hpp"

namespace orc::interp {

/// A function call on the stack.
struct Activation {
  const Instruction* call;    ///< In its caller; null for the one at the bottom.
  const Instruction* origin;  ///< The last call in the user's program that led here.
  const Instruction* stop;    ///< The end of the floor, for the one at the bottom.
  const Function* method;     ///< Set if the call was of a site made from this function.
};

/// Where the running task is.
struct Cursor {
  const Instruction* pc = nullptr;
  Value* r = nullptr;  ///< The registers.
  Activation* activation = nullptr;
};

class Processor {
 public:
  enum class Flow : std::uint8_t {
    Running,
    Paused,  ///< It is time to look at the clock and the memory. `proceed` goes on as if nothing had
             ///< happened.
    Idle,    ///< The task waits, or has ended.
  };

  Processor(Orchestra& orchestra, Agenda& agenda, const library::Audience& audience);

  Flow run(Task& task);
  Flow proceed();

  /// The registers in use. All others are cleared, since nothing else frees what returned calls left there.
  std::span<const Value> tidy_stack();

 private:
  // dispatch.cpp
  void run_usual_paths();

  // instructions.cpp
  Flow execute();
  Flow execute_strict();
  Flow call();
  Flow call_function();
  [[nodiscard]] const library::Site* ready_method() const;
  Flow fork();
  Flow pack();
  Flow unpack();
  Flow member();
  Flow test();
  Flow start_clock();
  /// Nothing if they all are values now.
  std::optional<Flow> await(std::span<const Register> operands);
  void update_variables() const;
  Flow starve();
  Flow fail(std::string message);
  void report(std::string message, const Instruction& at, const Instruction* origin) const;

  // site_calls.cpp
  Flow call_site(const library::Site& site, const Value& callee, std::span<const Value> arguments);
  Flow call_method(const library::Site& method);
  Flow go_on_with(Value& value);
  Flow take_response(library::Response& response, const Value& callee, std::span<const Value> arguments);
  Flow respond(std::optional<Value> value);
  Flow take_answer(library::Answer answer);
  Flow wait_for_site(const Value& callee, bool quiescent);
  Clock* nearest_clock();
  Flow await_virtual_time(const Value& callee, const Value& time);
  Flow execute_protected(Value function, std::size_t arguments);

  // stack.cpp
  Flow resume();
  void thaw();
  Flow publish(Value value);
  Flow halt();
  void make_room(const Value* registers, const Function& function);
  [[nodiscard]] bool holds_back_left_side() const;
  void spill();
  void open_regions(const Mark* mark, const Value* registers, const Instruction* origin);
  void open_region(const Mark& mark, const Value* registers, const Instruction* origin);
  void open_protected(const Instruction& call, const Instruction* origin, const Function& method);
  void push_frame(const Point& point, const Value* registers, const Instruction* origin);
  void suspend(const Point& point);
  Flow yield(const Point& point, Value value = {});
  Flow defer(Task::State state, Value value);
  void release_left_sides();

  Orchestra& orchestra_;
  Agenda& agenda_;
  Pulse pulse_;
  const library::Audience& audience_;

  Task* task_ = nullptr;  ///< Null while idle.
  Cursor cursor_;
  const Mark* floor_ = nullptr;  ///< The innermost mark of the bottom activation that is a region already.
  std::vector<Value> registers_;
  /// Never overflows, because each call takes fuel and no slice starts on more than half of it.
  std::unique_ptr<Activation[]> activations_;
  std::vector<const Mark*> marks_;  ///< Scratch space.
  std::vector<Ticket> left_sides_;  ///< Split off by the last spill, outermost first.
};

}  // namespace orc::interp
