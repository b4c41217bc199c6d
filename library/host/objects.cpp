#include "library/host/objects.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>
#include <vector>

#include "library/host/collections/containers.hpp"
#include "library/numbers/number.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

constexpr std::size_t deepest_nesting = 200;
constexpr std::uint32_t hash_base = 31;

/// Collections can hold each other in a cycle, on which Java overflows its stack.
std::size_t deeper(std::size_t depth) {
  if (depth >= deepest_nesting) throw SiteError("host collections hold themselves, or are nested too deeply");
  return depth + 1;
}

class JavaPrinter {
 public:
  explicit JavaPrinter(const Store& store) : store_(store) {}

  std::string text_of(const Value& value) {
    std::string text = is_container(value, store_) || is_entry(value) ? of_container(value) : of_data(value);
    spent_ += text.size() + 1;
    return text;
  }

  std::string of_items(std::span<const Value> items) {
    std::string text = "[";
    for (const Value& item : items) text.append(&item == items.data() ? "" : ", ").append(text_of(item));
    return text + "]";
  }

 private:
  std::string of_data(const Value& value) {
    if (value.is(Kind::String)) return to_wtf8(characters_of(value));
    const auto of_object = [this](const Value& object) {
      const bool nests = is_container(object, store_) || is_entry(object);
      return nests ? of_container(object) : write(object, store_);
    };
    return written_with(of_object, value, store_);
  }

  std::string of_container(const Value& value) {
    const auto* table = as_a<Table>(value, store_);
    if (std::ranges::any_of(open_, [&](const Value& outer) { return outer.identical(value); }))
      return table != nullptr ? "(this Map)" : "(this Collection)";
    if (open_.size() >= deepest_nesting || spent_ > longest_string) return "…";
    open_.push_back(value);
    std::string text = of_contents(value, table);
    open_.pop_back();
    return text;
  }

  /// A view cannot be read once its list has been restructured, or its table has keys of another kind.
  std::string of_contents(const Value& value, const Table* table) {
    try {
      if (is_entry(value)) return of_binding(binding_of(value, store_));
      return table != nullptr ? of_table(*table) : of_items(items_in(value, store_));
    } catch (const SiteError&) {
      return "<stale view>";
    }
  }

  std::string of_binding(const Binding& binding) {
    const std::string key = text_of(binding.key);
    return key + "=" + text_of(binding.value);
  }

  std::string of_table(const Table& table) {
    std::string text = "{";
    for (const Binding& binding : table.bindings(store_))
      text.append(text.size() == 1 ? "" : ", ").append(of_binding(binding));
    return text + "}";
  }

  const Store& store_;
  std::vector<Value> open_;
  std::size_t spent_ = 0;
};

bool same_contents(const Value& a, const Value& b, const Store& store, std::size_t depth) {
  if (equal(a, b)) return true;
  const auto same = [&](const Value& x, const Value& y) { return same_contents(x, y, store, deeper(depth)); };
  if (is_entry(a) && is_entry(b)) {
    const Binding left = binding_of(a, store);
    const Binding right = binding_of(b, store);
    return same(left.key, right.key) && same(left.value, right.value);
  }
  const Equality equality = equality_of(a, store);
  if (equality == Equality::Identity || equality != equality_of(b, store)) return false;
  if (store.read<Container>(a).size(store) != store.read<Container>(b).size(store)) return false;
  if (equality == Equality::AsMap) {
    return std::ranges::all_of(store.read<Table>(a).bindings(store), [&](const Binding& binding) {
      const Value* other = store.read<Table>(b).find(binding.key, store);
      return other != nullptr && same(binding.value, *other);
    });
  }
  const std::vector<Value> items = store.read<Collection>(a).items(store);
  const auto& other = store.read<Collection>(b);
  if (equality == Equality::AsList) return std::ranges::equal(items, other.items(store), same);
  return std::ranges::all_of(items, [&](const Value& item) { return other.contains(item, store); });
}

std::uint32_t hash_of_contents(const Value& value, const Store& store, std::size_t depth) {
  const auto hash = [&](const Value& part) { return hash_of_contents(part, store, deeper(depth)); };
  const auto of_binding = [&](const Binding& binding) { return hash(binding.key) ^ hash(binding.value); };
  if (is_entry(value)) return of_binding(binding_of(value, store));
  const Equality equality = equality_of(value, store);
  if (equality == Equality::Identity) return static_cast<std::uint32_t>(hash_of_data(value));
  std::uint32_t sum = equality == Equality::AsList ? 1 : 0;
  if (equality == Equality::AsMap) {
    for (const Binding& binding : store.read<Table>(value).bindings(store)) sum += of_binding(binding);
  } else {
    for (const Value& item : store.read<Collection>(value).items(store))
      sum = (equality == Equality::AsList ? hash_base * sum : sum) + hash(item);
  }
  return sum;
}

/// As Java hashes an `int`, a `long` or a `double`, whichever is the first to hold the number.
std::int32_t hash_of_number(const Value& number) {
  if (const auto whole = whole_value(number))
    return std::in_range<std::int32_t>(*whole) ? static_cast<std::int32_t>(*whole) : hash_of_long(*whole);
  return hash_of_long(std::bit_cast<std::int64_t>(nearest_double(number)));
}

/// Of a value, apart from its parts.
std::int32_t hash_of_head(const Value& value) {
  if (is_number(value)) return hash_of_number(value);
  if (value.is(Kind::Boolean)) return value.as_boolean() ? 1231 : 1237;
  if (value.is(Kind::Null) || value.is(Kind::Instance)) return 0;
  if (!value.is(Kind::String)) return 1;
  std::uint32_t hash = 0;
  for (const char16_t unit : characters_of(value)) hash = hash_base * hash + unit;
  return static_cast<std::int32_t>(hash);
}

}  // namespace

std::string java_text(const Value& value, const Store& store) {
  return JavaPrinter(store).text_of(value);
}

std::string java_text_of_items(std::span<const Value> items, const Store& store) {
  return JavaPrinter(store).of_items(items);
}

std::u16string java_string(const Value& value, const Store& store) {
  if (value.is(Kind::String)) return characters_of(value);
  const std::string text = java_text(value, store);
  check_string_length(text.size());
  return from_wtf8(text);
}

bool java_equals(const Value& a, const Value& b, const Store& store) {
  return same_contents(a, b, store, 0);
}

std::int32_t java_hash(const Value& value, const Store& store) {
  return static_cast<std::int32_t>(hash_of_contents(value, store, 0));
}

std::int32_t java_hash_of_items(std::span<const Value> items, const Store& store) {
  std::uint32_t hash = 1;
  for (const Value& item : items) hash = hash_base * hash + hash_of_contents(item, store, 0);
  return static_cast<std::int32_t>(hash);
}

std::int32_t hash_of_data(const Value& value) {
  if (value.parts().empty()) return hash_of_head(value);
  constexpr std::size_t most_hashed = 256;
  std::uint32_t hash = 0;
  std::vector<const Value*> queue{&value};
  for (std::size_t i = 0; i < queue.size() && i < most_hashed; ++i) {
    const Value& next = *queue[i];
    hash = hash_base * hash + static_cast<std::uint32_t>(hash_of_head(next));
    if (has_identity(next)) continue;
    for (const Value& part : next.parts()) queue.push_back(&part);
  }
  return static_cast<std::int32_t>(hash);
}

std::int32_t hash_of_long(std::int64_t n) {
  const auto bits = static_cast<std::uint64_t>(n);
  return static_cast<std::int32_t>(bits ^ (bits >> 32U));
}

Members object_members(Effect effect) {
  return Members().with(
      effect, {
                  {"toString() :: String", [](Args a) { return java_string(a.self(), a.store()); }},
                  {"equals(Top) :: Boolean", [](Args a) { return java_equals(a.self(), a[0], a.store()); }},
                  {"hashCode() :: Integer", [](Args a) { return java_hash(a.self(), a.store()); }},
              });
}

}  // namespace orc::library
