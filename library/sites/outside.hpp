#pragma once

// The library's sites that only the world can answer. Here they have names and types and check their
// arguments, so that every tool knows them. What they do is in library/world.

#include <cstdint>
#include <optional>
#include <string_view>

#include "library/site.hpp"

namespace orc::library {

enum class Operation : std::uint8_t {
  Get,
  Post,
  Browse,
  Prompt,
  Invoke,
  // The members of a process.
  WriteIn,
  CloseIn,
  ReadOut,
  ReadOutNow,
  ReadOutAll,
  ReadErr,
  ReadErrNow,
  ReadErrAll,
  ExitValue,
  Terminate,
};

const Site& site_for(Operation operation);
/// Nothing for a user's own site.
std::optional<Operation> operation_of(const Site& site);

/// What `InvokeExecutable` publishes: a record of methods whose receiver is `process`.
Value process_record(const Value& process);

/// The prelude's name through which a program reaches an operation, and a definition that could replace it.
struct StandIn {
  std::string_view name;
  std::string_view example;
};
StandIn stand_in_for(Operation operation);

}  // namespace orc::library
