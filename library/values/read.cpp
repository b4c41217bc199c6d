// `Read` parses its argument as a program, and accepts the programs that are just a literal value.

#include <fmt/core.h>
#include <unicode/utf16.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "grammar/deep_stack.hpp"
#include "grammar/parse.hpp"
#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/error.hpp"
#include "library/numbers/number.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

struct Unreadable {
  grammar::Span span;
  std::string reason;
};

Value constant_of(const grammar::Expression& expression);

std::vector<Value> constants_of(const std::vector<grammar::Expression>& expressions) {
  std::vector<Value> values;
  values.reserve(expressions.size());
  for (const grammar::Expression& expression : expressions) values.push_back(constant_of(expression));
  return values;
}

/// The numeral in `- 1`, but not in `-(1)` or `- -1`.
const grammar::Expression* negated_numeral(const grammar::Expression& expression) {
  const auto* call = std::get_if<grammar::Call>(&expression.form);
  if (call == nullptr || call->notation != grammar::Notation::Prefix) return nullptr;
  if (std::get<grammar::Variable>(call->target->form).name.text != "0-") return nullptr;
  const grammar::Expression& operand = call->arguments.front();
  const auto* literal = std::get_if<grammar::Literal>(&operand.form);
  if (literal == nullptr || literal->digits.empty() || literal->digits.starts_with('-')) return nullptr;
  return expression.span.text().ends_with(literal->digits) ? &operand : nullptr;
}

Value constant_of(const grammar::Expression& expression) {
  if (const auto* literal = std::get_if<grammar::Literal>(&expression.form)) {
    if (auto value = literal_value(*literal)) return *std::move(value);
    throw Unreadable{expression.span, "the number is out of range"};
  }
  if (const auto* list = std::get_if<grammar::List>(&expression.form))
    return make_list(constants_of(list->items));
  if (const auto* tuple = std::get_if<grammar::Tuple>(&expression.form))
    return library::make_tuple(constants_of(tuple->items));
  if (const auto* record = std::get_if<grammar::Record>(&expression.form)) {
    std::vector<std::pair<std::string, Value>> fields;
    fields.reserve(record->fields.size());
    for (const auto& field : record->fields) fields.emplace_back(field.key.text, constant_of(*field.item));
    return make_record(std::move(fields));
  }
  if (const grammar::Expression* numeral = negated_numeral(expression)) return negate(constant_of(*numeral));
  throw Unreadable{expression.span, "expected a literal, or a list, tuple or record of literals"};
}

/// A program cannot hold a lone surrogate, except as an escape in a string.
std::string as_program_text(std::u16string_view characters) {
  std::string text;
  bool after_backslash = false;
  for (std::size_t offset = 0; offset < characters.size();) {
    char32_t code = 0;
    U16_NEXT(characters, offset, characters.size(), code);
    if (U_IS_SURROGATE(code)) {
      text += fmt::format("{}u{:X}", after_backslash ? "" : "\\", static_cast<std::uint32_t>(code));
    } else {
      grammar::append(text, code);
    }
    after_backslash = code == '\\' && !after_backslash;
  }
  return text;
}

Value parse_constant(const grammar::Source& source) {
  grammar::Diagnostics diagnostics;
  const std::optional<grammar::Expression> expression = grammar::parse_program(source, diagnostics);
  if (!expression) throw Unreadable{diagnostics.all().back().span, diagnostics.all().back().message};
  return constant_of(*expression);
}

}  // namespace

Value read_value(const Value& string, const Store& store) {
  const grammar::Source source{.text = as_program_text(characters_of(string))};
  try {
    // A short text cannot nest deeply, and changing stacks would cost many times more than reading it.
    constexpr std::size_t short_text = 64;
    if (source.text.size() <= short_text) return parse_constant(source);
    Value value;
    grammar::on_deep_stack([&] { value = parse_constant(source); });
    return value;
  } catch (const Unreadable& fault) {
    const grammar::Position position = grammar::position_of(fault.span);
    throw SiteError("Read cannot read " + write_briefly(string, store) + " at line " +
                    std::to_string(position.line) + ", column " + std::to_string(position.column) + ": " +
                    fault.reason);
  }
}

}  // namespace orc::library
