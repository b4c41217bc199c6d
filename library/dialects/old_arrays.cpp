// Arrays with methods, and arrays and Iterables as lists.

#include <algorithm>
#include <array>

#include "library/catalog.hpp"
#include "library/data.hpp"
#include "library/dialects/renaming.hpp"
#include "library/host/collections/containers.hpp"
#include "library/host/registry.hpp"
#include "library/sites/arrays.hpp"
#include "library/sites/define.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

const std::vector<Value>& own_elements(const Call& call) {
  return elements_of(call.self, call.engine.store());
}

std::size_t element_index(const Call& call) {
  return checked_index(integer_argument(call, 0), own_elements(call).size(), "an array");
}

Response get_at_index(Call& call) {
  return Publish{own_elements(call)[element_index(call)]};
}

Response set_at_index(Call& call) {
  set_element(call.self, element_index(call), call.arguments[1], call.engine.store());
  return publish_signal();
}

Response count_elements(Call& call) {
  return publish_integer(static_cast<std::int64_t>(own_elements(call).size()));
}

Response fill_elements(Call& call) {
  for (std::size_t i = 0; i < own_elements(call).size(); ++i)
    set_element(call.self, i, call.arguments[0], call.engine.store());
  return publish_signal();
}

Response slice_elements(Call& call) {
  Store& store = call.engine.store();
  const std::vector<Value>& elements = own_elements(call);
  const std::int64_t to = count_argument(call, 1, static_cast<std::int64_t>(elements.size()));
  const std::int64_t from = count_argument(call, 0, to);
  const Value slice =
      make_array(store, {elements.begin() + from, elements.begin() + to}, element_type_of(call.self, store));
  return Publish{as_object_of(call.self.object_class(), slice)};
}

const Class& old_array_class(Editions edition) {
  static const Class plain{.name = "Array",
                           .type_parameters = {"A"},
                           .supertypes = {"List[A]"},
                           .methods = {
                               stateful_site("get", "lambda(Integer) :: A", get_at_index),
                               stateful_site("set", "lambda(Integer, A) :: Signal", set_at_index),
                               stateful_site("slice", "lambda(Integer, Integer) :: Array[A]", slice_elements),
                               pure_site("length", {"lambda() :: Integer"}, count_elements),
                           }};
  static const Class callable = [] {
    Class type = plain;
    type.methods.push_back(stateful_site("fill", "lambda(A) :: Signal", fill_elements));
    type.call = array_class().call;
    return type;
  }();
  return edition == in_098 ? callable : plain;
}

constexpr auto array_giving_keys =
    std::to_array<std::string_view>({"split", "toArray", "toCharArray", "getBytes", "copyOf", "copyOfRange"});

/// Its receiver is the host's method.
template <Editions Edition>
Response call_for_old_array(Call& call) {
  const Value method = call.self;
  Response response = invoke(method, call);
  if (auto* answer = std::get_if<Publish>(&response); answer != nullptr && is_a(answer->value, "Array"))
    answer->value = as_object_of(old_array_class(Edition), answer->value);
  return response;
}

template <Editions Edition>
Response adapt_array_method(Call& call) {
  static const std::vector<Site> adapted = [] {
    std::vector<Site> sites;
    sites.reserve(array_giving_keys.size());
    for (const std::string_view key : array_giving_keys)
      sites.push_back(untyped_site(key, Effect::Stateful, 0, Site::any_number, call_for_old_array<Edition>));
    return sites;
  }();
  const Value& member = call.arguments[0];
  const auto site = member.is(Kind::Method) ? std::ranges::find(adapted, site_of(member)->name, &Site::name)
                                            : adapted.end();
  return Publish{site == adapted.end() ? member : make_method(*site, member)};
}

Response view_as_list(Call& call) {
  const Value& value = call.arguments[0];
  const Store& store = call.engine.store();
  if (is_instance(value, intervals_class())) return Publish{value.parts()[0]};
  if (is_a(value, "Array")) return Publish{make_list(elements_of(value, store))};
  return Publish{as_a<Collection>(value, store) != nullptr ? make_list(items_in(value, store)) : value};
}

}  // namespace

Value builtin::as_list() {
  static const Site site = [] {
    Site made = untyped_site("asList", Effect::Pure, 1, 1, view_as_list);
    made.effect_on = [](std::span<const Value> arguments) {
      return !arguments.empty() && arguments[0].is(Kind::Object) ? Effect::Stateful : Effect::Pure;
    };
    return made;
  }();
  return Value::site(site);
}

std::optional<Value> array_adapter(std::string_view key, Editions edition) {
  if (edition == 0 || std::ranges::count(array_giving_keys, key) == 0) return std::nullopt;
  static const Site plain = untyped_site("hostMethod", Effect::Pure, 1, 1, adapt_array_method<in_094>);
  static const Site callable = untyped_site("hostMethod", Effect::Pure, 1, 1, adapt_array_method<in_098>);
  return Value::site(edition == in_098 ? callable : plain);
}

void add_arrays(OldLibrary& library, Editions edition) {
  constexpr std::string_view location = "orc.lib.state.JavaArray";
  library.sites.push_back({location, constructor_of(old_array_class(edition), todays_site(location))});
  library.classes.push_back(&old_array_class(edition));

  static const Class iterable = [] {
    Class type = iterable_class();
    type.supertypes.emplace_back("List[E]");
    return type;
  }();
  library.classes.push_back(&iterable);
}

}  // namespace orc::library
