// Boost.JSON's event parser hands over each numeral as it is written, however large, so none is rounded.

#include <boost/json/basic_parser_impl.hpp>
#include <boost/json/src.hpp>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/deep_stack.hpp"
#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/formats/json.hpp"
#include "library/formats/malformed.hpp"
#include "library/numbers/number.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

using JsonError = boost::json::error;
using JsonStatus = boost::system::error_code;

/// The parser recurses on the nesting of arrays and objects.
constexpr std::size_t deepest_json = 100'000;

/// Builds values on a stack. An array or an object takes its members from the top when it ends.
class JsonBuilder {
 public:
  static constexpr std::size_t max_array_size = longest_string;
  static constexpr std::size_t max_object_size = longest_string;
  static constexpr std::size_t max_key_size = SIZE_MAX;
  static constexpr std::size_t max_string_size = SIZE_MAX;

  [[nodiscard]] const Value& result() const { return values_.back(); }

  static bool on_document_begin(JsonStatus& /*status*/) { return true; }
  static bool on_document_end(JsonStatus& /*status*/) { return true; }
  static bool on_array_begin(JsonStatus& /*status*/) { return true; }
  static bool on_object_begin(JsonStatus& /*status*/) { return true; }
  static bool on_comment_part(std::string_view /*text*/, JsonStatus& /*status*/) { return true; }
  static bool on_comment(std::string_view /*text*/, JsonStatus& /*status*/) { return true; }

  bool on_key_part(std::string_view part, std::size_t /*size*/, JsonStatus& /*status*/) { return hold(part); }
  bool on_string_part(std::string_view part, std::size_t /*size*/, JsonStatus& /*status*/) {
    return hold(part);
  }
  bool on_number_part(std::string_view part, JsonStatus& /*status*/) { return hold(part); }

  bool on_null(JsonStatus& /*status*/) { return push(Value::null()); }
  bool on_bool(bool truth, JsonStatus& /*status*/) { return push(Value::boolean(truth)); }
  bool on_int64(std::int64_t /*n*/, std::string_view end, JsonStatus& status) { return number(end, status); }
  bool on_uint64(std::uint64_t /*n*/, std::string_view end, JsonStatus& status) {
    return number(end, status);
  }
  bool on_double(double /*rounded*/, std::string_view end, JsonStatus& status) { return number(end, status); }
  bool on_string(std::string_view end, std::size_t /*size*/, JsonStatus& /*status*/) {
    return push(make_string(token(end)));
  }

  bool on_key(std::string_view end, std::size_t /*size*/, JsonStatus& /*status*/) {
    keys_.push_back(token(end));
    return true;
  }

  bool on_array_end(std::size_t size, JsonStatus& /*status*/) {
    Value list = make_list(std::span(values_).last(size));
    values_.resize(values_.size() - size);
    return push(std::move(list));
  }

  bool on_object_end(std::size_t size, JsonStatus& /*status*/) {
    std::vector<std::pair<std::string, Value>> fields(size);
    for (std::size_t i = size; i-- > 0; keys_.pop_back(), values_.pop_back())
      fields[i] = {std::move(keys_.back()), std::move(values_.back())};
    return push(make_record(std::move(fields)));
  }

 private:
  bool hold(std::string_view part) {
    held_ += part;
    return true;
  }

  std::string token(std::string_view end) { return std::exchange(held_, {}).append(end); }

  bool push(Value value) {
    values_.push_back(std::move(value));
    return true;
  }

  bool number(std::string_view end, JsonStatus& status) {
    if (std::optional<Value> value = parse_numeral(token(end))) return push(*std::move(value));
    status = JsonError::exponent_overflow;
    return false;
  }

  std::vector<Value> values_;
  std::vector<std::string> keys_;
  std::string held_;
};

std::string json_fault(const JsonStatus& status, std::string_view rest) {
  if (status == JsonError::exponent_overflow) return "the number is out of range";
  if (status == JsonError::too_deep)
    return "arrays and objects are nested too deeply: the limit is " + std::to_string(deepest_json);
  if (status == JsonError::illegal_leading_surrogate || status == JsonError::illegal_trailing_surrogate)
    return "an escape spells half of a surrogate pair";
  if (status == JsonError::expected_hex_digit) return "`\\u` needs four hexadecimal digits";
  if (status == JsonError::incomplete || rest.empty()) return "the text ends too soon";
  return "unexpected " + first_character_name(rest) + (status ? "" : " after the value");
}

Value parse_json(const Value& string) {
  const std::string whole = to_wtf8(characters_of(string));
  std::string_view text = whole;
  if (constexpr std::string_view mark = "\uFEFF"; text.starts_with(mark)) text.remove_prefix(mark.size());

  boost::json::parse_options options;
  options.max_depth = deepest_json;
  boost::json::basic_parser<JsonBuilder> parser(options);
  JsonStatus status;
  const std::string_view rest = text.substr(parser.write_some(false, text.data(), text.size(), status));
  if (!status && rest.empty()) return parser.handler().result();
  throw malformed("ReadJSON", string, whole.size() - rest.size(), json_fault(status, rest));
}

}  // namespace

Value read_json(const Value& string) {
  // A short text cannot nest deeply, and changing stacks would cost more than reading it.
  constexpr std::size_t short_text = 500;
  if (characters_of(string).size() <= short_text) return parse_json(string);
  Value value;
  grammar::on_deep_stack([&] { value = parse_json(string); });
  return value;
}

}  // namespace orc::library
