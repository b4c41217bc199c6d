#pragma once

#include <cstddef>

namespace orc::grammar {

/// In one file.
constexpr std::size_t max_tokens = 8'000'000;

// Every pass over a tree recurses, so the height of a tree is bounded to fit the deep stack.

/// Brackets, prefix operators, `if`, `lambda` and declarations, one inside another.
constexpr std::size_t max_nesting = 20'000;

/// Infix and postfix forms, each an operand of the next, as in `1 | 2 | 3`; and likewise `else if`.
constexpr std::size_t max_chain = 250'000;

/// The nodes above an `include`, counted through all the files that lead to it.
constexpr std::size_t max_height_of_include = max_chain;

// A few small files that each include the next twice would otherwise fill the memory.

constexpr std::size_t max_includes = 10'000;
constexpr std::size_t max_include_depth = 200;
constexpr std::size_t max_included_mebibytes = 32;

}  // namespace orc::grammar
