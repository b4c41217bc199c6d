// Arrays with methods, and arrays and Iterables as lists.

#include <algorithm>
#include <array>

#include "library/catalog.hpp"
#include "library/data.hpp"
#include "library/dialects/parts.hpp"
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

constexpr auto array_giving_keys =
    std::to_array<std::string_view>({"split", "toArray", "toCharArray", "getBytes", "copyOf", "copyOfRange"});

/// Its receiver is the host's method.
Site giving_arrays_of(const Class& arrays, std::string_view key) {
  return untyped_site(key, Effect::Stateful, 0, Site::any_number, [&arrays](Call& call) {
    const Value method = call.self;
    Response response = invoke(method, call);
    if (auto* answer = std::get_if<Publish>(&response); answer != nullptr && is_a(answer->value, "Array"))
      answer->value = as_object_of(arrays, answer->value);
    return response;
  });
}

Site adapter_to(const Class& arrays) {
  std::vector<Site> adapted;
  adapted.reserve(array_giving_keys.size());
  for (const std::string_view key : array_giving_keys) adapted.push_back(giving_arrays_of(arrays, key));
  return untyped_site("hostMethod", Effect::Pure, 1, 1, [adapted](Call& call) -> Response {
    const Value& member = call.arguments[0];
    if (!member.is(Kind::Method)) return Publish{member};
    const auto site = std::ranges::find(adapted, site_of(member)->name, &Site::name);
    return Publish{site == adapted.end() ? member : make_method(*site, member)};
  });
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

std::optional<Value> array_adapter(std::string_view key, const grammar::Dialect& dialect) {
  const OldLibrary* library = old_library(dialect);
  if (library == nullptr || std::ranges::count(array_giving_keys, key) == 0) return std::nullopt;
  return Value::site(library->array_adapter);
}

const Class& plain_array_class() {
  static const Class type{.name = "Array",
                          .type_parameters = {"A"},
                          .supertypes = {"List[A]"},
                          .methods = {
                              stateful_site("get", "lambda(Integer) :: A", get_at_index),
                              stateful_site("set", "lambda(Integer, A) :: Signal", set_at_index),
                              stateful_site("slice", "lambda(Integer, Integer) :: Array[A]", slice_elements),
                              pure_site("length", {"lambda() :: Integer"}, count_elements),
                          }};
  return type;
}

const Class& callable_array_class() {
  static const Class type = [] {
    Class made = plain_array_class();
    made.methods.push_back(stateful_site("fill", "lambda(A) :: Signal", fill_elements));
    made.call = array_class().call;
    return made;
  }();
  return type;
}

void add_arrays(OldLibrary& library, const Class& arrays) {
  constexpr std::string_view location = "orc.lib.state.JavaArray";
  library.sites.push_back({location, constructor_of(arrays, todays_site(location))});
  library.classes.push_back(&arrays);
  library.array_adapter = adapter_to(arrays);
  static const Class iterable = [] {
    Class type = iterable_class();
    type.supertypes.emplace_back("List[E]");
    return type;
  }();
  library.classes.push_back(&iterable);
}

}  // namespace orc::library
