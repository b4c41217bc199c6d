// Records. Those that one expression makes, and those that are updates of each other, share their keys.

#include <algorithm>
#include <array>
#include <numeric>

#include "library/data.hpp"
#include "library/names.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

using Keys = std::vector<std::string>;

template <class Storage>
struct StoredRecord final : RecordBox {
  /// `value_at` gives the value for the place of each key.
  template <class ValueAt>
  StoredRecord(const RecordKeys& its_keys, const ValueAt& value_at) : RecordBox(its_keys) {
    if constexpr (requires { storage.resize(0); }) storage.resize(keys->size());
    values = {storage.data(), keys->size()};
    for (std::size_t place = 0; place < values.size(); ++place) values[place] = value_at(place);
  }
  Storage storage;
};

/// A small record is one allocation.
template <class ValueAt>
Value record_of(const RecordKeys& keys, const ValueAt& value_at) {
  const std::size_t size = keys->size();
  if (size <= 2) return Value::boxed<StoredRecord<std::array<Value, 2>>>(Kind::Record, keys, value_at);
  if (size <= 4) return Value::boxed<StoredRecord<std::array<Value, 4>>>(Kind::Record, keys, value_at);
  if (size <= 6) return Value::boxed<StoredRecord<std::array<Value, 6>>>(Kind::Record, keys, value_at);
  return Value::boxed<StoredRecord<std::vector<Value>>>(Kind::Record, keys, value_at);
}

bool has_all(const Keys& keys, const Keys& wanted) {
  auto next = wanted.begin();
  for (const std::string& key : keys)
    if (next != wanted.end() && same_name(key, *next)) ++next;
  return next == wanted.end();
}

RecordKeys united(const RecordKeys& a, const RecordKeys& b) {
  if (has_all(*a, *b)) return a;
  if (has_all(*b, *a)) return b;
  Keys both;
  both.reserve(a->size() + b->size());
  std::ranges::set_union(*a, *b, std::back_inserter(both));
  return std::make_shared<const Keys>(std::move(both));
}

/// Goes through the fields of a record in the order of their keys.
class FieldCursor {
 public:
  explicit FieldCursor(const Value& record) : record_(record.as<RecordBox>()) {}

  /// The next field, if it has this key.
  const Value* take(std::string_view key) {
    if (place_ == record_.values.size() || !same_name((*record_.keys)[place_], key)) return nullptr;
    return &record_.values[place_++];
  }

 private:
  const RecordBox& record_;
  std::size_t place_ = 0;
};

}  // namespace

RecordShape::RecordShape(std::span<const std::string> keys) : sources_(keys.size()) {
  std::iota(sources_.begin(), sources_.end(), 0);
  std::ranges::sort(sources_, [&](std::size_t a, std::size_t b) {
    const int order = keys[a].compare(keys[b]);
    return order != 0 ? order < 0 : a > b;
  });
  const auto overridden =
      std::ranges::unique(sources_, [&](std::size_t a, std::size_t b) { return keys[a] == keys[b]; });
  sources_.erase(overridden.begin(), overridden.end());
  Keys sorted;
  sorted.reserve(sources_.size());
  for (const std::size_t source : sources_) sorted.push_back(keys[source]);
  keys_ = std::make_shared<const Keys>(std::move(sorted));
}

Value RecordShape::make(std::span<const Value> values) const {
  return record_of(keys_, [&](std::size_t place) { return values[sources_[place]]; });
}

Value make_record(std::vector<std::pair<std::string, Value>> fields) {
  Keys keys;
  std::vector<Value> values;
  keys.reserve(fields.size());
  values.reserve(fields.size());
  for (auto& [key, value] : fields) {
    keys.push_back(std::move(key));
    values.push_back(std::move(value));
  }
  if (std::ranges::adjacent_find(keys, std::greater_equal{}) != keys.end())
    return RecordShape(keys).make(values);
  return record_of(std::make_shared<const Keys>(std::move(keys)),
                   [&](std::size_t place) { return std::move(values[place]); });
}

Value extend_record(const Value& left, const Value& right) {
  const RecordKeys keys = united(left.as<RecordBox>().keys, right.as<RecordBox>().keys);
  FieldCursor old_fields(left);
  FieldCursor new_fields(right);
  return record_of(keys, [&](std::size_t place) {
    const Value* old_value = old_fields.take((*keys)[place]);
    const Value* new_value = new_fields.take((*keys)[place]);
    return *(new_value != nullptr ? new_value : old_value);
  });
}

std::span<const std::string> keys_of(const Value& record) {
  return *record.as<RecordBox>().keys;
}

const Value* find_field(const Value& record, std::string_view key) {
  constexpr std::size_t most_scanned = 12;
  const auto& box = record.as<RecordBox>();
  const Keys& keys = *box.keys;
  auto place = keys.begin();
  if (keys.size() > most_scanned) {
    place = std::lower_bound(keys.begin(), keys.end(), key);
    if (place == keys.end() || *place != key) return nullptr;
  } else {
    while (place != keys.end() && !same_name(*place, key)) ++place;
    if (place == keys.end()) return nullptr;
  }
  return &box.values[static_cast<std::size_t>(place - keys.begin())];
}

}  // namespace orc::library
