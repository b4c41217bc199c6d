#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/dialect.hpp"
#include "grammar/syntax.hpp"

namespace orc::grammar {

// Each gives text that parses back to the same tree, if the dialect can express it. In Orc 2.1 the text has
// no more parentheses than that takes. Only declarations break lines. An include is printed unexpanded.

std::string print(const Expression& expression, const SyntaxOptions& syntax = {});
std::string print(const Pattern& pattern, const SyntaxOptions& syntax = {});
std::string print(const Type& type, const SyntaxOptions& syntax = {});
std::string print(const Declaration& declaration, const SyntaxOptions& syntax = {});
std::string print(const std::vector<Declaration>& declarations, const SyntaxOptions& syntax = {});
std::string print(const Literal& literal, const SyntaxOptions& syntax = {});
std::string_view print_stop(const SyntaxOptions& syntax);

/// A string literal, in which whatever is not printable is escaped.
std::string print_string(std::u16string_view characters);

}  // namespace orc::grammar
