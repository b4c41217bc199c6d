#include <fmt/core.h>

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/formats/json.hpp"
#include "library/formats/malformed.hpp"
#include "library/numbers/number.hpp"
#include "library/values/boxes.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

class JsonWriter {
 public:
  explicit JsonWriter(const Store& store) : store_(store) {}

  std::string text_of(const Value& value) && {
    start(value);
    for (check_string_length(text_.size()); !open_.empty(); check_string_length(text_.size())) advance();
    return std::move(text_);
  }

 private:
  /// An array or an object that is still open.
  struct Bracket {
    std::span<const Value> items;  ///< Those still to write. For an array, the parts of the next cell.
    std::span<const std::string> keys;
    bool array = false;
    bool started = false;
  };

  void start(const Value& value) {
    if (is_list(value)) {
      text_ += '[';
      open_.push_back({.items = value.parts(), .array = true});
    } else if (value.is(Kind::Record)) {
      text_ += '{';
      open_.push_back({.items = value.parts(), .keys = keys_of(value)});
    } else if (value.is(Kind::String)) {
      quote(to_wtf8(characters_of(value)));
    } else if (is_number(value) || value.is(Kind::Boolean) || value.is(Kind::Null)) {
      text_ += write(value, store_);
    } else {
      throw SiteError("WriteJSON cannot write " + describe_value(value, store_) +
                      ": JSON has only lists, records, strings, numbers, Booleans and null");
    }
  }

  void advance() {
    Bracket& bracket = open_.back();
    if (bracket.items.empty()) {
      text_ += bracket.array ? ']' : '}';
      open_.pop_back();
      return;
    }
    if (std::exchange(bracket.started, true)) text_ += ',';
    if (!bracket.array) {
      quote(bracket.keys.front());
      text_ += ':';
      bracket.keys = bracket.keys.subspan(1);
    }
    const Value& item = bracket.items.front();
    bracket.items = bracket.array ? bracket.items[1].parts() : bracket.items.subspan(1);
    start(item);
  }

  void quote(std::string_view text) {
    if (const auto surrogate = grammar::find_malformed(text))
      throw SiteError("WriteJSON cannot write a string that holds " +
                      first_character_name(text.substr(*surrogate)) + ", which is half of a surrogate pair");
    constexpr std::string_view special = "\\\"/\b\f\n\r\t";
    constexpr std::string_view escapes = "\\\"/bfnrt";
    text_ += '"';
    for (const char byte : text) {
      if (const std::size_t place = special.find(byte); place != std::string_view::npos) {
        text_ += {'\\', escapes[place]};
      } else if (static_cast<unsigned char>(byte) < ' ') {
        text_ += fmt::format("\\u{:04x}", int{byte});
      } else {
        text_ += byte;
      }
    }
    text_ += '"';
  }

  const Store& store_;
  std::string text_;
  std::vector<Bracket> open_;
};

}  // namespace

std::string write_json(const Value& value, const Store& store) {
  return JsonWriter(store).text_of(value);
}

}  // namespace orc::library
