#pragma once

#include "library/describe.hpp"

namespace orc::verify {

/// Only for the nodes of a term, which mention no calls. It ignores all but their values, unless told
/// otherwise.
class NodeDescriber : public library::Describer {
 public:
  void number(std::int64_t /*n*/) override {}
  void bytes(std::string_view /*bytes*/) override {}
  void symbol(const void* /*address*/) override {}

  [[nodiscard]] bool is_waiting(library::CallId /*call*/) const final { return true; }
  void queued_call(library::CallId /*call*/) final {}
  void call_set(std::span<const library::CallId> /*calls*/) final {}
};

}  // namespace orc::verify
