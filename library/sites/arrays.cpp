// Arrays, and the references to their elements and their length.

#include "library/sites/arrays.hpp"

#include <array>
#include <utility>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/error.hpp"
#include "library/host/classes.hpp"
#include "library/inspection.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

constexpr std::int64_t longest_array = 100'000'000;

struct PrimitiveType {
  std::string_view name;
  Value (*zero)();
  std::string_view noun;
  bool (*accepts)(const Value& value);
  /// What is read back after an accepted value is written.
  Value (*narrow)(const Value& value);
};

/// It keeps the least significant bits of an integer.
template <class Word>
constexpr PrimitiveType integral_primitive(std::string_view name) {
  return {name, [] { return Value::integer(0); }, "an integer", is_integer,
          [](const Value& value) { return Value::integer(static_cast<Word>(low_bits(value))); }};
}

template <class Real>
constexpr PrimitiveType floating_primitive(std::string_view name) {
  return {name, [] { return decimal_of_double(0); }, "a number", is_number,
          [](const Value& value) { return decimal_of_double(static_cast<Real>(nearest_double(value))); }};
}

Value unchanged(const Value& value) {
  return value;
}

constexpr auto primitive_types = std::to_array<PrimitiveType>({
    integral_primitive<std::int32_t>("int"),
    integral_primitive<std::int64_t>("long"),
    integral_primitive<std::int16_t>("short"),
    integral_primitive<std::int8_t>("byte"),
    floating_primitive<double>("double"),
    floating_primitive<float>("float"),
    {"char", [] { return make_character(0); }, "a character", is_character, unchanged},
    {"boolean", [] { return Value::boolean(false); }, "a Boolean",
     [](const Value& value) { return value.is(Kind::Boolean); }, unchanged},
});

const PrimitiveType* primitive_named(std::string_view name) {
  for (const PrimitiveType& type : primitive_types)
    if (type.name == name) return &type;
  return nullptr;
}

struct ArrayState final : CopyableObject<ArrayState>, Inspectable {
  ArrayState(std::vector<Value> values, const PrimitiveType* type)
      : elements(std::move(values)), element_type(type) {}
  void describe(Describer& describer) const override {
    describer.bytes(element_type == nullptr ? "" : element_type->name);
    describer.number(static_cast<std::int64_t>(elements.size()));
    for (const Value& element : elements) describer.value(element);
  }
  void inspect(Inspection& inspection) const override {
    inspection.say("holds " + inspection.show(elements));
  }
  std::vector<Value> elements;
  const PrimitiveType* element_type;  ///< Null if an element can be anything.
};

// The parts of a reference are its array and, for an element, the index.

Response read_element(Call& call) {
  const std::span<const Value> place = call.self.parts();
  const std::vector<Value>& elements = call.engine.store().read<ArrayState>(place[0]).elements;
  return Publish{elements[checked_index(place[1], elements.size(), "an array")]};
}

Response write_element(Call& call) {
  const std::span<const Value> place = call.self.parts();
  Store& store = call.engine.store();
  const std::size_t index = checked_index(place[1], elements_of(place[0], store).size(), "an array");
  set_element(place[0], index, call.arguments[0], store);
  return publish_signal();
}

Response element_reference(Call& call) {
  static const Class references{.name = "ArrayElement",
                                .type_parameters = {"A"},
                                .methods = {stateful_site("read", "lambda() :: A", read_element),
                                            stateful_site("write", "lambda(A) :: Signal", write_element)},
                                .by_contents = true};
  return Publish{make_instance(references, call.self, integer_argument(call, 0))};
}

Response read_length(Call& call) {
  const auto& array = call.engine.store().read<ArrayState>(call.self.parts()[0]);
  return publish_integer(static_cast<std::int64_t>(array.elements.size()));
}

Response write_length(Call& /*call*/) {
  return Fail{"the length of an array cannot be changed"};
}

Value length_reference(const Value& array) {
  static const Class references{.name = "ArrayLength",
                                .methods = {pure_site("read", {"lambda() :: Integer"}, read_length),
                                            pure_site("write", {"lambda(Integer) :: Signal"}, write_length)},
                                .by_contents = true};
  return make_instance(references, array);
}

Response new_array(Call& call) {
  const auto length = static_cast<std::size_t>(count_argument(call, 0, longest_array));
  Store& store = call.engine.store();
  if (call.arguments.size() == 1) return Publish{make_array(store, std::vector(length, Value::null()))};
  const PrimitiveType* type = primitive_named(grammar::to_utf8(string_argument(call, 1)));
  if (type == nullptr)
    throw BadArgument(1, R"("int", "long", "short", "byte", "double", "float", "char" or "boolean")");
  return Publish{make_array(store, std::vector(length, type->zero()), type->name)};
}

}  // namespace

Value make_array(Store& store, std::vector<Value> elements, std::string_view element_type) {
  return store.add(array_class(),
                   std::make_shared<ArrayState>(std::move(elements), primitive_named(element_type)));
}

Value make_character_array(std::u16string_view units, Store& store) {
  std::vector<Value> characters;
  characters.reserve(units.size());
  for (const char16_t unit : units) characters.push_back(make_character(unit));
  return make_array(store, std::move(characters), "char");
}

const std::vector<Value>& elements_of(const Value& array, const Store& store) {
  return store.read<ArrayState>(array).elements;
}

std::string_view element_type_of(const Value& array, const Store& store) {
  const PrimitiveType* type = store.read<ArrayState>(array).element_type;
  return type != nullptr ? type->name : "";
}

Value default_element(std::string_view element_type) {
  const PrimitiveType* type = primitive_named(element_type);
  return type != nullptr ? type->zero() : Value::null();
}

void set_element(const Value& array, std::size_t index, const Value& value, Store& store) {
  const PrimitiveType* type = store.read<ArrayState>(array).element_type;
  if (type != nullptr && !type->accepts(value))
    throw SiteError("an array of " + std::string(type->name) + " needs " + std::string(type->noun) +
                    ", but got " + describe_value(value, store));
  Value element = type != nullptr ? type->narrow(value) : value;
  store.modify<ArrayState>(array).elements[index] = std::move(element);
}

const Class& array_class() {
  static const Class type{.name = "Array",
                          .type_parameters = {"A"},
                          .properties = {{"length", "Ref[Integer]", length_reference}},
                          .call = pure_site("array", {"lambda(Integer) :: Ref[A]"}, element_reference)};
  return type;
}

const Exports& array_sites() {
  static const Exports sites{
      {"orc.lib.state.JavaArray",
       typed_site("Array", Effect::Allocates,
                  {"lambda[A](Integer) :: Array[A]", "lambda[A](Integer, String) :: Array[A]"}, new_array)},
  };
  return sites;
}

}  // namespace orc::library
