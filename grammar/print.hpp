#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/syntax.hpp"

namespace orc::grammar {

// Each gives text that parses back to the same tree, with no more parentheses than that takes.
// Only declarations break lines. An include is printed as it was written, not expanded.

std::string print(const Expression& expression);
std::string print(const Pattern& pattern);
std::string print(const Type& type);
std::string print(const Declaration& declaration);
std::string print(const std::vector<Declaration>& declarations);
std::string print(const Literal& literal);

/// A string literal, in which whatever is not printable is escaped.
std::string print_string(std::u16string_view characters);

}  // namespace orc::grammar
