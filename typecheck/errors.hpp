#pragma once

// What the checker says when no rule applies.

#include <exception>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/source.hpp"
#include "typecheck/inference.hpp"

namespace orc::typecheck {

/// Thrown up to the nearest place where checking can go on.
struct TypeError : std::exception {
  TypeError(grammar::Span span, std::string message, std::vector<std::string> notes = {})
      : span(span), message(std::move(message)), notes(std::move(notes)) {}
  [[nodiscard]] const char* what() const noexcept override { return message.c_str(); }

  grammar::Span span;
  std::string message;
  std::vector<std::string> notes;
};

/// Thrown in place of a type that an earlier error has left unknown.
struct AlreadyReported : std::exception {};

/// A type at a length that suits a message.
std::string brief(Type type);
/// Separated by commas.
std::string brief(std::span<const Type> types);
/// `no arguments`, `1 argument`, `2 arguments`.
std::string counted(std::size_t count, std::string_view noun);

/// Shows the found and the expected type, and the parts of them that clash.
TypeError mismatch(grammar::Span span, const Clash& clash);

/// Throws the mismatch unless `found ≤ expected`.
void require_subtype(Lattice& lattice, Type found, Type expected, grammar::Span span);

}  // namespace orc::typecheck
