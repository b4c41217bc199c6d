#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/error.hpp"
#include "library/formats/xml.hpp"
#include "library/numbers/number.hpp"
#include "library/values/boxes.hpp"
#include "library/values/datatypes.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

/// Prints, in WTF-8, until it is done or has passed its limit.
class Writer {
 public:
  Writer(const Store& store, std::size_t limit, ObjectText object_text = {})
      : store_(store), limit_(limit), object_text_(std::move(object_text)) {}

  Writer&& without_quotes() && {
    quotes_ = false;
    return std::move(*this);
  }

  std::string text_of(const Value& value) && {
    start(value);
    while (!open_.empty() && text_.size() <= limit_) advance();
    return std::move(text_);
  }

 private:
  /// A bracket that is still open.
  struct Bracket {
    std::span<const Value> items;  ///< Those still to print. For a list, the parts of the next cell.
    std::span<const std::string> keys;
    std::string_view closer;
    bool list = false;
    bool started = false;
  };

  void open(std::string_view opener, const Bracket& bracket) {
    text_ += opener;
    open_.push_back(bracket);
  }

  void advance() {
    Bracket& bracket = open_.back();
    if (bracket.items.empty()) {
      text_ += bracket.closer;
      open_.pop_back();
      return;
    }
    if (std::exchange(bracket.started, true)) text_ += ", ";
    if (!bracket.keys.empty()) {
      text_.append(bracket.keys.front()).append(" = ");
      bracket.keys = bracket.keys.subspan(1);
    }
    const Value& item = bracket.items.front();
    bracket.items = bracket.list ? bracket.items[1].parts() : bracket.items.subspan(1);
    start(item);
  }

  void start(const Value& value) {
    switch (value.kind()) {
      case Kind::Signal: text_ += "signal"; break;
      case Kind::Null: text_ += "null"; break;
      case Kind::Boolean: text_ += value.as_boolean() ? "true" : "false"; break;
      case Kind::SmallInteger:
      case Kind::BigInteger:
      case Kind::Decimal:
      case Kind::Binary64: text_ += write_number(value, limit_); break;
      case Kind::String: quote(characters_of(value)); break;
      case Kind::Nil:
      case Kind::Cons: open("[", {.items = value.parts(), .closer = "]", .list = true}); break;
      case Kind::Tuple: open("(", {.items = value.parts(), .closer = ")"}); break;
      case Kind::Record:
        open("{. ", {.items = value.parts(), .keys = keys_of(value), .closer = " .}"});
        break;
      case Kind::Tagged:
        text_ += tag_name(value.parts()[0]);
        open("(", {.items = value.parts().subspan(1), .closer = ")"});
        break;
      case Kind::Site:
      case Kind::Method: text_ += "<site " + callee_name(value, store_) + ">"; break;
      case Kind::Object:
      case Kind::Instance: start_of_class(value, *class_of(value)); break;
      case Kind::Closure: text_ += "<function>"; break;
      case Kind::Future:
      case Kind::Internal: text_ += "_"; break;
    }
  }

  void start_of_class(const Value& value, const Class& type) {
    if (object_text_ && type.text && shows_state(value)) {
      text_ += object_text_(value);
    } else if (type.text) {
      text_ += type.text(value, store_);
    } else if (is_xml(value)) {
      text_ += markup_of(value, limit_);
    } else if (type.shows_fields) {
      open(type.name + "(", {.items = value.parts(), .closer = ")"});
    } else {
      text_ += "<" + type.name + ">";
    }
  }

  void quote(std::u16string_view characters) {
    if (!quotes_) {
      text_ += to_wtf8(characters);
      return;
    }
    constexpr std::string_view special = "\\\"\f\n\r\t";
    constexpr std::string_view escapes = "\\\"fnrt";
    text_ += '"';
    for (const char byte : to_wtf8(characters.substr(0, limit_))) {
      const std::size_t place = special.find(byte);
      if (place != std::string_view::npos) text_ += '\\';
      text_ += place == std::string_view::npos ? byte : escapes[place];
    }
    text_ += '"';
  }

  const Store& store_;
  std::size_t limit_;
  ObjectText object_text_;
  bool quotes_ = true;
  std::string text_;
  std::vector<Bracket> open_;
};

std::u16string numeral_of(std::int64_t n) {
  std::array<char, std::numeric_limits<std::int64_t>::digits10 + 2> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), n).ptr};
}

std::string with_article(const std::string& noun) {
  const bool vowel = std::string_view("AEIOU").find(noun.front()) != std::string_view::npos;
  return (vowel ? "an " : "a ") + noun;
}

std::string for_output(std::string wtf8) {
  return grammar::find_malformed(wtf8) ? grammar::to_utf8(from_wtf8(wtf8)) : std::move(wtf8);
}

std::string cut_off(std::string text, std::size_t limit) {
  if (text.size() <= limit) return for_output(std::move(text));
  while (limit > 0 && grammar::continues_character(text[limit])) --limit;
  text.resize(limit);
  return for_output(text + "…");
}

/// A NUL would end the text of an exception, and with it the message.
std::string for_message(std::string_view text) {
  std::string shown;
  for (const char& byte : text) shown += byte == '\0' ? "\\u0000" : std::string_view(&byte, 1);
  return shown;
}

/// A message must not depend on the state of an object, or a pure site would not be pure.
std::string without_state(const Value& value, const Store& store) {
  constexpr std::size_t limit = 60;
  const auto name = [](const Value& object) { return "<" + class_of(object)->name + ">"; };
  return for_message(cut_off(Writer(store, limit, name).text_of(value), limit));
}

}  // namespace

std::string write_briefly(const Value& value, const Store& store, std::size_t limit) {
  return for_message(cut_off(Writer(store, limit).text_of(value), limit));
}

std::string written_with(const ObjectText& object_text, const Value& value, const Store& store) {
  return Writer(store, longest_string, object_text).text_of(value);
}

// Shared parts let a small value have an astronomical text, so even this has a limit.
std::string write(const Value& value, const Store& store) {
  return cut_off(Writer(store, longest_string).text_of(value), longest_string);
}

void check_string_length(std::size_t length) {
  if (length > longest_string)
    throw SiteError("the string would be too long: the limit is " + std::to_string(longest_string) +
                    " characters");
}

std::u16string written(const Value& value, const Store& store) {
  if (value.is(Kind::SmallInteger)) return numeral_of(value.as_small_integer());
  const std::string text = Writer(store, longest_string).text_of(value);
  check_string_length(text.size());
  return from_wtf8(text);
}

std::u16string unquoted(const Value& value, const Store& store) {
  const std::string text = Writer(store, longest_string).without_quotes().text_of(value);
  check_string_length(text.size());
  return from_wtf8(text);
}

std::string displayed(const Value& value, const Store& store) {
  return grammar::to_utf8(value.is(Kind::String) ? characters_of(value) : written(value, store));
}

std::string describe_kind(const Value& value) {
  switch (value.kind()) {
    case Kind::Signal: return "a signal";
    case Kind::Null: return "null";
    case Kind::Boolean: return "a Boolean";
    case Kind::SmallInteger:
    case Kind::BigInteger: return "an integer";
    case Kind::Decimal:
    case Kind::Binary64: return "a number";
    case Kind::String: return "a string";
    case Kind::Nil:
    case Kind::Cons: return "a list";
    case Kind::Tuple: return "a tuple";
    case Kind::Record: return "a record";
    case Kind::Tagged: return value.parts()[0].is(Kind::Site) ? "an option" : "a datatype value";
    case Kind::Site:
    case Kind::Method: return "a site";
    case Kind::Object:
    case Kind::Instance: return is_xml(value) ? "an XML node" : with_article(class_of(value)->name);
    case Kind::Closure: return "a function";
    case Kind::Future:
    case Kind::Internal: break;
  }
  return "an unbound value";
}

std::string describe_value(const Value& value, const Store& store) {
  std::string kind = describe_kind(value);
  if (value.is(Kind::Site) || value.is(Kind::Method)) return kind + " (" + callee_name(value, store) + ")";
  const std::string text = without_state(value, store);
  const bool says_no_more = value.is(Kind::Null) || value.is(Kind::Signal) || text.starts_with('<');
  if (says_no_more) return kind;
  return value.is(Kind::Tuple) ? kind + " " + text : kind + " (" + text + ")";
}

std::string callee_name(const Value& callee, const Store& store) {
  if (auto name = constructor_site_name(callee)) return *std::move(name);
  if (is_constructor(callee)) return callee_name(callee.parts()[0], store);
  const Site* site = site_of(callee);
  return site != nullptr ? site->name : write_briefly(callee, store);
}

}  // namespace orc::library
