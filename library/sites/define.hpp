#pragma once

// What the definition of a site is written with.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "library/error.hpp"
#include "library/site.hpp"

namespace orc::library {

using Body = std::function<Response(Call&)>;
using Types = std::initializer_list<std::string_view>;

/// The types say how many arguments the site takes.
Site typed_site(std::string_view name, Effect effect, Types types, Body body);
Site pure_site(std::string_view name, Types types, Body body);
Site stateful_site(std::string_view name, std::string_view type, Body body);
/// A site that no type in Orc's syntax describes.
Site untyped_site(std::string_view name, Effect effect, std::size_t least, std::size_t most, Body body);

/// Marks a pure site whose answer holds the text of its arguments.
Site showing_arguments(Site site);

/// A record that can be called, and used as a pattern.
Value pattern_record(const Site& apply, const Site& unapply);

// Checked arguments. Each throws BadArgument.

bool boolean_argument(const Call& call, std::size_t index);
const Value& integer_argument(const Call& call, std::size_t index);
const Value& number_argument(const Call& call, std::size_t index);
const std::u16string& string_argument(const Call& call, std::size_t index);
const Value& list_argument(const Call& call, std::size_t index);
/// A size or a count: a number without a fraction, from 0 to `most`.
std::int64_t count_argument(const Call& call, std::size_t index,
                            std::int64_t most = 1'000'000'000'000'000'000);

/// The place that an integer names among `size` items. Throws SiteError, which calls the whole `what`.
std::size_t checked_index(const Value& index, std::size_t size, std::string_view what);

inline Response publish_signal() {
  return Publish{};
}
inline Response publish_boolean(bool truth) {
  return Publish{Value::boolean(truth)};
}
inline Response publish_integer(std::int64_t n) {
  return Publish{Value::integer(n)};
}

// The object whose method is called.

template <class State>
const State& state_of(const Call& call) {
  return call.engine.store().read<State>(call.self);
}
template <class State>
State& modify_state(const Call& call) {
  return call.engine.store().modify<State>(call.self);
}
template <class State, class... Arguments>
Response publish_new(const Call& call, const Class& type, Arguments&&... arguments) {
  return Publish{
      call.engine.store().add(type, std::make_shared<State>(std::forward<Arguments>(arguments)...))};
}

// Wording

/// The name of a site within a sentence: an operator gets backquotes.
std::string in_message(std::string_view name);
std::string wrong_count(std::string_view name, std::size_t least, std::size_t most, std::size_t given);

}  // namespace orc::library
