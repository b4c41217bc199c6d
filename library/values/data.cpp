#include "library/data.hpp"

#include "library/numbers/number.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {

std::optional<Value> literal_value(const grammar::Literal& literal) {
  using Form = grammar::Literal::Kind;
  switch (literal.kind) {
    case Form::Integer:
    case Form::Number: return parse_numeral(literal.digits);
    case Form::String: return make_string(literal.characters);
    case Form::True: return Value::boolean(true);
    case Form::False: return Value::boolean(false);
    case Form::Signal: return Value::signal();
    case Form::Null: return Value::null();
  }
  return std::nullopt;
}

Value make_cons(Value head, Value tail) {
  return Value::boxed<FixedBox<2>>(Kind::Cons, std::move(head), std::move(tail));
}

Value make_list(std::span<const Value> items) {
  Value list = Value::nil();
  for (auto item = items.rbegin(); item != items.rend(); ++item) list = make_cons(*item, std::move(list));
  return list;
}

std::vector<Value> items_of(const Value& list) {
  std::vector<Value> items;
  for (const Value* rest = &list; rest->is(Kind::Cons); rest = &rest->parts()[1])
    items.push_back(rest->parts()[0]);
  return items;
}

Value make_compound(Kind kind, const Value& first, std::span<const Value> rest) {
  if (rest.empty()) return Value::boxed<FixedBox<1>>(kind, first);
  if (rest.size() == 1) return Value::boxed<FixedBox<2>>(kind, first, rest[0]);
  if (rest.size() == 2) return Value::boxed<FixedBox<3>>(kind, first, rest[0], rest[1]);
  if (rest.size() == 3) return Value::boxed<FixedBox<4>>(kind, first, rest[0], rest[1], rest[2]);
  std::vector<Value> parts;
  parts.reserve(rest.size() + 1);
  parts.push_back(first);
  parts.insert(parts.end(), rest.begin(), rest.end());
  return Value::boxed<VectorBox>(kind, std::move(parts));
}

Value make_tuple(std::span<const Value> items) {
  if (items.empty()) return Value::boxed<VectorBox>(Kind::Tuple, std::vector<Value>{});
  return make_compound(Kind::Tuple, items[0], items.subspan(1));
}

Value condense(std::span<const Value> values) {
  if (values.empty()) return Value::signal();
  return values.size() == 1 ? values[0] : make_tuple(values);
}

}  // namespace orc::library
