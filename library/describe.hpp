#pragma once

// How the state of the sites shows itself, so that an engine can hash it, compare it,
// and find what is still reachable from it.

#include <cstdint>
#include <span>
#include <string_view>

#include "library/value.hpp"

namespace orc::library {

/// An engine's name for a pending call. It is never used twice.
using CallId = std::uint64_t;

/// Two states that give a describer the same sequence of calls must behave alike.
class Describer {
 public:
  Describer() = default;
  Describer(const Describer&) = delete;
  Describer& operator=(const Describer&) = delete;
  virtual ~Describer() = default;

  virtual void number(std::int64_t n) = 0;
  virtual void bytes(std::string_view bytes) = 0;
  /// The address of something that lasts as long as the program: a site, a class, a constructor's shape.
  virtual void symbol(const void* address) = 0;
  virtual void value(const Value& value) = 0;

  /// False once the call has been killed.
  [[nodiscard]] virtual bool is_waiting(CallId call) const = 0;
  /// A call that still waits, at a place in a queue.
  virtual void queued_call(CallId call) = 0;
  /// Calls that wait in no particular order. Killed ones among them are ignored.
  virtual void call_set(std::span<const CallId> calls) = 0;
};

/// Describes all of a value but its kind, its `parts()`, its handle and its identity.
/// That includes how many parts it has. Futures and closures are left to their engine.
void describe_head(const Value& value, Describer& describer);

/// Whether `=` tells this box from a copy of it.
bool has_identity(const Value& value);

}  // namespace orc::library
