#include "library/world/conversion.hpp"

#include <fmt/core.h>

#include <cmath>

#include "grammar/overloaded.hpp"
#include "grammar/unicode.hpp"
#include "library/catalog.hpp"
#include "library/data.hpp"
#include "library/error.hpp"
#include "library/numbers/number.hpp"
#include "library/values/boxes.hpp"
#include "library/values/text.hpp"

namespace orc::world {
namespace {

using library::Kind;
using library::SiteError;

// A copy is destroyed by recursion on any thread's stack, and it shares no parts.
constexpr std::size_t deepest_copy = 1000;
constexpr std::size_t largest_copy = 10'000'000;

class Exporter {
 public:
  explicit Exporter(const library::Store& store) : store_(store) {}

  embed::Value copy(const library::Value& value) {
    if (++size_ > largest_copy) throw SiteError(fmt::format("a value of over {} parts", largest_copy));
    switch (value.kind()) {
      case Kind::Signal: return embed::Signal{};
      case Kind::Null: return embed::Null{};
      case Kind::Boolean: return value.as_boolean();
      case Kind::SmallInteger: return value.as_small_integer();
      case Kind::Binary64: return value.as_binary64();
      case Kind::BigInteger:
      case Kind::Decimal: return embed::Numeral{library::write(value, store_)};
      case Kind::String: return grammar::to_utf8(library::characters_of(value));
      case Kind::Nil:
      case Kind::Cons: return embed::List{copy_all(library::items_of(value))};
      case Kind::Tuple: return embed::Tuple{copy_all(value.parts())};
      case Kind::Record: return copy_record(value);
      case Kind::Tagged:
        for (const library::Value& constructor : {library::builtin::some(), library::builtin::none()})
          if (const auto slots = library::slots_of(value, constructor))
            return embed::Option{copy_all(*slots)};
        break;
      case Kind::Site:
      case Kind::Object:
      case Kind::Future:
      case Kind::Method:
      case Kind::Instance:
      case Kind::Closure:
      case Kind::Internal: break;
    }
    return embed::Opaque{library::write(value, store_)};
  }

 private:
  std::vector<embed::Value> copy_all(std::span<const library::Value> values) {
    if (++depth_ > deepest_copy) throw SiteError(fmt::format("a value nested over {} deep", deepest_copy));
    std::vector<embed::Value> copies;
    copies.reserve(values.size());
    for (const library::Value& value : values) copies.push_back(copy(value));
    --depth_;
    return copies;
  }

  embed::Record copy_record(const library::Value& record) {
    std::vector<embed::Value> values = copy_all(record.parts());
    embed::Record result;
    for (std::size_t i = 0; i < values.size(); ++i)
      result.fields.push_back({library::keys_of(record)[i], std::move(values[i])});
    return result;
  }

  const library::Store& store_;
  std::size_t depth_ = 0;
  std::size_t size_ = 0;
};

std::vector<library::Value> all_imported(const std::vector<embed::Value>& values) {
  std::vector<library::Value> result;
  result.reserve(values.size());
  for (const embed::Value& value : values) result.push_back(imported(value));
  return result;
}

library::Value imported_numeral(const embed::Numeral& numeral) {
  const std::string fault = "the malformed numeral `" + numeral.text + "`";
  try {
    library::Value number = library::read_value(library::make_string(numeral.text), {});
    if (library::is_number(number)) return number;
  } catch (const SiteError&) {
    throw SiteError(fault);
  }
  throw SiteError(fault);
}

library::Value imported_option(const embed::Option& option) {
  if (option.items.size() > 1) throw SiteError("an option of more than one item");
  const library::Value constructor =
      option.items.empty() ? library::builtin::none() : library::builtin::some();
  return library::make_compound(Kind::Tagged, *library::find_field(constructor, "apply"),
                                all_imported(option.items));
}

}  // namespace

embed::Value exported(const library::Value& value, const library::Store& store) {
  return Exporter(store).copy(value);
}

library::Value imported(const embed::Value& value) {
  using library::Value;
  return match(
      value.form, [](embed::Signal) { return Value::signal(); }, [](embed::Null) { return Value::null(); },
      [](bool truth) { return Value::boolean(truth); }, [](std::int64_t n) { return Value::integer(n); },
      [](double x) {
        if (!std::isfinite(x)) throw SiteError("a number that is not finite");
        return Value::binary64(x);
      },
      [](const embed::Numeral& numeral) { return imported_numeral(numeral); },
      [](const std::string& text) { return library::make_string(text); },
      [](const embed::List& list) { return library::make_list(all_imported(list.items)); },
      [](const embed::Tuple& tuple) {
        if (tuple.items.size() < 2) throw SiteError("a tuple of fewer than two items");
        return library::make_tuple(all_imported(tuple.items));
      },
      [](const embed::Record& record) {
        std::vector<std::pair<std::string, Value>> fields;
        fields.reserve(record.fields.size());
        for (const embed::Field& field : record.fields) fields.emplace_back(field.key, imported(field.value));
        return library::make_record(std::move(fields));
      },
      [](const embed::Option& option) { return imported_option(option); },
      [](const embed::Opaque& opaque) -> Value { throw SiteError("the opaque value " + opaque.text); });
}

}  // namespace orc::world
