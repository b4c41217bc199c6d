#pragma once

// What a site is, and what passes between it and the engine that calls it.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "library/store.hpp"
#include "library/value.hpp"

namespace orc::library {

// How a call ends.

struct Publish {
  Value value;
};
struct Halt {};
/// A run-time error, after which the call halts.
struct Fail {
  std::string message;
};
using Answer = std::variant<Publish, Halt, Fail>;

// What a site can leave to the engine instead.

/// The site has queued the call, and a later call will answer it.
struct Wait {
  bool quiescent = true;  ///< Whether a virtual clock may advance meanwhile.
};
/// Publish `signal` after a time above 0.
struct Sleep {
  std::int64_t milliseconds = 0;
  bool quiescent = true;
};
/// `Vawait`.
struct AwaitVirtualTime {
  Value time;
};
/// `Vtime`.
struct ReadVirtualTime {};
/// Call `function` on the same arguments as a protected execution, which gives the answer.
struct Execute {
  Value function;
};
/// Only the world outside the program can answer.
struct AskOutside {};

using Response =
    std::variant<Publish, Halt, Fail, Wait, Sleep, AwaitVirtualTime, ReadVirtualTime, Execute, AskOutside>;

/// What an engine does for the sites that it calls.
class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  virtual Store& store() = 0;
  virtual void print(std::string_view utf8) = 0;
  /// Milliseconds since the program started.
  [[nodiscard]] virtual std::int64_t now() const = 0;
  /// Ends an earlier call that waits. The answer to a killed call is thrown away.
  virtual void answer(CallId call, Answer answer) = 0;
  /// False once the call has been killed. Only for keeping queues small: a site must not act on it.
  [[nodiscard]] virtual bool is_waiting(CallId call) const = 0;
};

struct Call {
  Engine& engine;
  CallId id = 0;
  std::span<const Value> arguments;
  std::uint64_t draw = 0;  ///< The scheduler's choice, below the site's `range`.
  Value self;              ///< The receiver of a method; set by `invoke`.
};

/// What a call can do besides computing its answer. The explorer relies on this.
enum class Effect : std::uint8_t {
  Pure,       ///< Nothing, and the answer depends on the arguments and the receiver alone.
  Allocates,  ///< Makes a new object and touches no other.
  Timed,      ///< Waits for real or virtual time, or reads virtual time.
  ReadsTime,  ///< Reads `Engine::now`, or gives a value whose members do.
  Executes,   ///< Starts a protected execution.
  Stateful,   ///< Reads or changes objects.
  Prints,     ///< And reads the host objects that it prints.
  Random,     ///< And may read or change the host objects that it is given, or whose method it is.
  Outside,
};

struct Site {
  static constexpr std::size_t any_number = std::numeric_limits<std::size_t>::max();

  std::string name;  ///< As the prelude or a dot access spells it: `Channel`, `+`, `get`.
  /// In Orc's syntax; several are the alternatives of an overloaded type. They name the base types, `List`,
  /// `Option`, a Class by its `name` and, in a member, the type parameters of its class.
  /// Empty if the typechecker has a rule of its own for this site.
  std::vector<std::string> types;
  Effect effect = Effect::Pure;
  std::size_t least_arguments = 0;
  std::size_t most_arguments = 0;
  std::function<Response(Call&)> body;
  /// For a random site, how many values the call can draw from; 1 if it will draw none.
  std::function<std::uint64_t(const Value& self, std::span<const Value> arguments, const Store&)> range;
  /// Only for a site whose effect depends on the arguments.
  std::function<Effect(std::span<const Value> arguments)> effect_on;
};

/// The site that a call of `callee` reaches: of a Site, a Method, a tuple, an array and so on.
/// Null for a record, a closure and all that cannot be called.
const Site* site_of(const Value& callee);

/// The effect of one call of what has a `site_of`. It overrules the site's own `effect`: `"" + x` reads an
/// object if `x` is an ArrayList, and `ArrayList()` reads none although `ArrayList(x)` does.
Effect effect_of(const Value& callee, std::span<const Value> arguments);

/// Whether the text of a value may change, because it shows the state of a host object.
bool shows_state(const Value& value);

/// How many values a call can draw from: 1 unless the site is random.
std::uint64_t range_of(const Value& callee, std::span<const Value> arguments, const Store& store);

/// Calls what has a `site_of`. A wrong number or kind of arguments gives Fail; nothing is thrown.
Response invoke(const Value& callee, Call& call);
/// The same for a method of `call.self`.
Response invoke_method(const Site& method, Call& call);

/// `value.key`: Publish or Fail. It depends on no state.
Answer member(const Value& value, std::string_view key);

}  // namespace orc::library
