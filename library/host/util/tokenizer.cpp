// java.util.StringTokenizer.

#include <unicode/utf16.h>

#include <utility>

#include "library/host/objects.hpp"
#include "library/host/registry.hpp"

namespace orc::library {
namespace {

struct Tokenizer final : CopyableObject<Tokenizer> {
  Tokenizer(Value its_text, Value its_delimiters, bool gives_them)
      : text(std::move(its_text)), delimiters(std::move(its_delimiters)), gives_delimiters(gives_them) {}

  void describe(Describer& describer) const override {
    describer.value(text);
    describer.value(delimiters);
    describer.number(gives_delimiters ? 1 : 0);
    describer.number(static_cast<std::int64_t>(position));
  }

  /// The first token from `start` on. It is empty if there is none.
  [[nodiscard]] Args::Range token_from(std::size_t start) const {
    const std::size_t length = characters_of(text).size();
    while (!gives_delimiters && start < length && is_delimiter(start)) start = after(start);
    if (start < length && is_delimiter(start)) return {start, after(start)};
    std::size_t end = start;
    while (end < length && !is_delimiter(end)) end = after(end);
    return {start, end};
  }

  Value text;
  Value delimiters;
  bool gives_delimiters;
  std::size_t position = 0;

 private:
  [[nodiscard]] std::size_t after(std::size_t place) const {
    const std::u16string& units = characters_of(text);
    return place + (U16_IS_LEAD(units[place]) && U16_IS_TRAIL(units[place + 1]) ? 2 : 1);
  }

  [[nodiscard]] bool is_delimiter(std::size_t place) const {
    const auto code_point = std::u16string_view(characters_of(text)).substr(place, after(place) - place);
    return characters_of(delimiters).find(code_point) != std::u16string::npos;
  }
};

bool has_more_tokens(Args a) {
  const auto& state = a.state<Tokenizer>();
  const auto [from, to] = state.token_from(state.position);
  return from < to;
}

std::u16string next_token(Args a) {
  auto& state = a.change<Tokenizer>();
  if (a.count() > 0) state.delimiters = a[0];
  const auto [from, to] = state.token_from(state.position);
  state.position = to;
  if (from == to) throw SiteError("the StringTokenizer has no more tokens");
  return characters_of(state.text).substr(from, to - from);
}

int count_tokens(Args a) {
  const auto& state = a.state<Tokenizer>();
  int count = 0;
  for (auto token = state.token_from(state.position); token.from < token.to;
       token = state.token_from(token.to))
    ++count;
  return count;
}

Value new_tokenizer(Args a) {
  const Value delimiters = a.count() > 1 ? a[1] : make_string(" \t\n\r\f");
  return a.store().add(tokenizer_class(),
                       std::make_shared<Tokenizer>(a[0], delimiters, a.count() > 2 && a.truth(2)));
}

}  // namespace

const Class& tokenizer_class() {
  static const Class type =
      object_members(Effect::Pure)
          .stateful({
              {"hasMoreTokens|hasMoreElements() :: Boolean", has_more_tokens},
              {"nextToken|nextElement() :: String; nextToken(String) :: String", next_token},
              {"countTokens() :: Integer", count_tokens},
          })
          .instances("StringTokenizer <: Object");
  return type;
}

const Class& tokenizer_proxy() {
  static const Class type =
      Members()
          .allocating({{"(String) :: StringTokenizer; (String, String) :: StringTokenizer;"
                        "(String, String, Boolean) :: StringTokenizer",
                        new_tokenizer}})
          .proxy("StringTokenizer");
  return type;
}

}  // namespace orc::library
