#include "library/sites/define.hpp"

#include <algorithm>

#include "library/data.hpp"
#include "library/numbers/number.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

/// Of a function type. It does without the parser, which would slow down every start.
std::size_t parameter_count(std::string_view type) {
  const std::string_view parameters = type.substr(type.find('(') + 1);
  if (parameters.starts_with(')')) return 0;
  std::size_t count = 1;
  int depth = 0;
  for (const char character : parameters) {
    if (character == '(' || character == '[' || character == '{') ++depth;
    if (character == ')' || character == ']' || character == '}') --depth;
    if (depth < 0) break;
    if (character == ',' && depth == 0) ++count;
  }
  return count;
}

}  // namespace

Site untyped_site(std::string_view name, Effect effect, std::size_t least, std::size_t most, Body body) {
  return {.name = std::string(name),
          .effect = effect,
          .least_arguments = least,
          .most_arguments = most,
          .body = std::move(body)};
}

Site typed_site(std::string_view name, Effect effect, Types types, Body body) {
  Site site = untyped_site(name, effect, Site::any_number, 0, std::move(body));
  for (const std::string_view type : types) {
    site.types.emplace_back(type);
    site.least_arguments = std::min(site.least_arguments, parameter_count(type));
    site.most_arguments = std::max(site.most_arguments, parameter_count(type));
  }
  return site;
}

Site pure_site(std::string_view name, Types types, Body body) {
  return typed_site(name, Effect::Pure, types, std::move(body));
}

Site stateful_site(std::string_view name, std::string_view type, Body body) {
  return typed_site(name, Effect::Stateful, {type}, std::move(body));
}

Site showing_arguments(Site site) {
  site.effect_on = [](std::span<const Value> arguments) {
    return std::ranges::any_of(arguments, shows_state) ? Effect::Stateful : Effect::Pure;
  };
  return site;
}

Value pattern_record(const Site& apply, const Site& unapply) {
  return make_record({{"apply", Value::site(apply)}, {"unapply", Value::site(unapply)}});
}

bool boolean_argument(const Call& call, std::size_t index) {
  if (!call.arguments[index].is(Kind::Boolean)) throw BadArgument(index, "a Boolean");
  return call.arguments[index].as_boolean();
}

const Value& integer_argument(const Call& call, std::size_t index) {
  if (!is_integer(call.arguments[index])) throw BadArgument(index, "an integer");
  return call.arguments[index];
}

const Value& number_argument(const Call& call, std::size_t index) {
  if (!is_number(call.arguments[index])) throw BadArgument(index, "a number");
  return call.arguments[index];
}

const std::u16string& string_argument(const Call& call, std::size_t index) {
  if (!call.arguments[index].is(Kind::String)) throw BadArgument(index, "a string");
  return characters_of(call.arguments[index]);
}

const Value& list_argument(const Call& call, std::size_t index) {
  if (!is_list(call.arguments[index])) throw BadArgument(index, "a list");
  return call.arguments[index];
}

std::int64_t count_argument(const Call& call, std::size_t index, std::int64_t most) {
  const Value& argument = call.arguments[index];
  if (is_number(argument)) {
    const std::optional<std::int64_t> count = whole_value(argument);
    if (count && *count >= 0 && *count <= most) return *count;
    if (compare_numbers(argument, Value::integer(most)) > 0)
      throw BadArgument(index, "a whole number no greater than " + std::to_string(most));
  }
  throw BadArgument(index, "a whole number that is not negative");
}

std::size_t checked_index(const Value& index, std::size_t size, std::string_view what) {
  if (index.is(Kind::SmallInteger) && static_cast<std::uint64_t>(index.as_small_integer()) < size)
    return static_cast<std::size_t>(index.as_small_integer());
  throw SiteError("index " + write_briefly(index, Store{}) + " is outside " + std::string(what) +
                  " of length " + std::to_string(size));
}

std::string in_message(std::string_view name) {
  if (name == "0-") return "unary `-`";
  const bool is_operator = name.find_first_of("+-*/%<>=~&|:") == 0;
  return is_operator ? "`" + std::string(name) + "`" : std::string(name);
}

std::string wrong_count(std::string_view name, std::size_t least, std::size_t most, std::size_t given) {
  std::string count = most == 0 ? "no" : std::to_string(least);
  if (most == Site::any_number) {
    count = "at least " + count;
  } else if (most > least) {
    count += (most == least + 1 ? " or " : " to ") + std::to_string(most);
  }
  const char* noun = least == 1 && most == 1 ? " argument" : " arguments";
  return in_message(name) + " takes " + count + noun + ", but got " + std::to_string(given);
}

}  // namespace orc::library
