#include "proptests/language/dialects.hpp"

namespace orc::testing {

bool holds_in_older_dialects(const std::string& name, verify::GeneratorOptions options,
                             const DialectLaw& law) {
  bool holds = true;
  for (const grammar::Dialect& dialect : grammar::dialects().subspan(1)) {
    const verify::Vocabulary vocabulary(dialect);
    options.vocabulary = &vocabulary;
    const std::string directive = "{- DIALECT: " + std::string(dialect.name) + " -}\n";
    holds &= holds_for_all(
        name + ", " + std::string(dialect.name), 1,
        [&](verify::Choices& choices) { return directive + random_program(choices, options); },
        [&](const std::string& text) { return law(text, {.dialect = &dialect}); });
  }
  return holds;
}

}  // namespace orc::testing
