#include <string>
#include <vector>

#include "grammar/parser/lexer.hpp"
#include "grammar/print.hpp"
#include "proptests/grammar/random_tree.hpp"
#include "proptests/support/law.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/tree_shape.hpp"

namespace orc::grammar::testing {
namespace {

using orc::testing::law_holds;

std::size_t choose_below(std::size_t bound) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, bound));
}

Expression any_expression(int max_depth, const Dialect& dialect = default_dialect()) {
  return random_expression(choose_below, 1 + static_cast<int>(choose_below(max_depth)), dialect.syntax);
}

TEST_CASE("What is printed parses back to the same tree") {
  for (const Dialect& dialect : dialects()) {
    const auto law = [&dialect] {
      const Expression tree = any_expression(5, dialect);
      const std::string text = print(tree, dialect.syntax);
      RC_LOG() << text;
      RC_ASSERT(Parsed(text, dialect).shape() == Shape::of(tree));
    };
    INFO(dialect.name);
    CHECK(law_holds(law));
  }
}

TEST_CASE("No pair of printed parentheses can be left out") {
  const auto law = [] {
    const Expression tree = any_expression(3);
    const Source source{"test.orc", print(tree)};
    const std::string shape = Shape::of(tree);
    RC_LOG() << source.text;
    const std::vector<parser::Token> tokens = parser::tokenize(source).all;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i].kind != parser::TokenKind::OpenParen) continue;
      std::string without = source.text;
      without[tokens[i].span.begin] = ' ';
      without[tokens[i + tokens[i].to_closer].span.begin] = ' ';
      RC_ASSERT(Parsed(without).shape() != shape);
    }
  };
  CHECK(law_holds(law));
}

TEST_CASE("A damaged program gives a tree that prints faithfully, or one error with its place") {
  for (const Dialect& dialect : dialects()) {
    const auto law = [&dialect] {
      std::string text = print(any_expression(4, dialect), dialect.syntax);
      const std::string piece = text.substr(choose_below(text.size()), choose_below(4));
      const std::size_t place = choose_below(text.size());
      text.replace(place, choose_below(4), piece);
      RC_LOG() << text;
      const Parsed parsed(text, dialect);
      if (parsed.tree) {
        RC_ASSERT(Parsed(print(*parsed.tree, dialect.syntax), dialect).shape() == parsed.shape());
      } else {
        RC_ASSERT(parsed.diagnostics.all().size() == 1U);
        RC_ASSERT(parsed.shape().starts_with("test.orc:"));
      }
    };
    INFO(dialect.name);
    CHECK(law_holds(law));
  }
}

}  // namespace
}  // namespace orc::grammar::testing
