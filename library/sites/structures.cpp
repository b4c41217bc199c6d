// The sites that build and index immutable data, and `MakeSite`.

#include <string>
#include <utility>
#include <vector>

#include "grammar/unicode.hpp"
#include "library/catalog.hpp"
#include "library/data.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

constexpr std::string_view cons_type = "lambda[A](A, List[A]) :: List[A]";

Site variadic(std::string_view name, std::size_t least, Value (*build)(std::span<const Value>)) {
  return untyped_site(name, Effect::Pure, least, Site::any_number,
                      [build](Call& call) -> Response { return Publish{build(call.arguments)}; });
}

Value record_of_alternating(std::span<const Value> keys_and_values) {
  std::vector<std::pair<std::string, Value>> fields;
  fields.reserve(keys_and_values.size() / 2);
  for (std::size_t i = 0; i + 1 < keys_and_values.size(); i += 2)
    fields.emplace_back(grammar::to_utf8(characters_of(keys_and_values[i])), keys_and_values[i + 1]);
  return make_record(std::move(fields));
}

Response cons(Call& call) {
  return Publish{make_cons(call.arguments[0], list_argument(call, 1))};
}

Response item_of(const Value& tuple, const Call& call, std::string_view what) {
  const std::span<const Value> items = tuple.parts();
  return Publish{items[checked_index(integer_argument(call, 0), items.size(), what)]};
}

Response list_to_table(Call& call) {
  static const Class tables{.name = "Table",
                            .call = untyped_site("table", Effect::Pure, 1, 1, [](Call& index) {
                              return item_of(index.self.parts()[0], index, "a table");
                            })};
  return Publish{make_instance(tables, library::make_tuple(items_of(list_argument(call, 0))))};
}

Response site_from_function(Call& call) {
  static const Class made_sites{
      .name = "Site",
      .call = untyped_site("site", Effect::Executes, 0, Site::any_number,
                           [](Call& made) -> Response { return Execute{made.self.parts()[0]}; })};
  if (!call.arguments[0].is(Kind::Closure)) throw BadArgument(0, "a function");
  return Publish{make_instance(made_sites, call.arguments[0])};
}

}  // namespace

const Exports& structure_sites() {
  static const Exports sites{
      {"orc.lib.builtin.Let", variadic("Let", 0, condense)},
      {"orc.lib.builtin.MakeSite", untyped_site("MakeSite", Effect::Pure, 1, 1, site_from_function)},
      {"orc.lib.builtin.structured.TupleConstructor", variadic("Tuple", 2, make_tuple)},
      {"orc.lib.builtin.structured.ConsConstructor", pure_site(":", {cons_type}, cons)},
      {"orc.lib.builtin.structured.ListToTable",
       pure_site("ListToTable", {"lambda[A](List[A]) :: lambda(Integer) :: A"}, list_to_table)},
  };
  return sites;
}

Value builtin::list() {
  static const Site site = variadic("List", 0, make_list);
  return Value::site(site);
}

Value builtin::record() {
  static const Site site = variadic("Record", 0, record_of_alternating);
  return Value::site(site);
}

const Site& tuple_index_site() {
  static const Site site = untyped_site("tuple", Effect::Pure, 1, 1,
                                        [](Call& call) { return item_of(call.self, call, "a tuple"); });
  return site;
}

Value cons_pattern() {
  static const Site apply = pure_site("Cons", {cons_type}, cons);
  static const Site unapply =
      pure_site("Cons.unapply", {"lambda[A](List[A]) :: (A, List[A])"}, [](Call& call) -> Response {
        if (!call.arguments[0].is(Kind::Cons)) return Halt{};
        return Publish{make_tuple(call.arguments[0].parts())};
      });
  return pattern_record(apply, unapply);
}

Value nil_pattern() {
  static const Site apply =
      pure_site("Nil", {"lambda() :: List[Bot]"}, [](Call&) -> Response { return Publish{Value::nil()}; });
  static const Site unapply = pure_site("Nil.unapply", {"lambda(List[Top]) :: Signal"}, [](Call& call) {
    return call.arguments[0].is(Kind::Nil) ? publish_signal() : Halt{};
  });
  return pattern_record(apply, unapply);
}

}  // namespace orc::library
