// A hash table that is walked in the same order as Java's. Only that order depends on Java's buckets.

#include <algorithm>
#include <bit>
#include <boost/container/small_vector.hpp>
#include <boost/unordered/unordered_flat_map.hpp>
#include <utility>

#include "library/host/collections/containers.hpp"
#include "library/host/objects.hpp"

namespace orc::library {
namespace {

class HashTable final : public CopyableAs<HashTable, Table> {
 public:
  explicit HashTable(const HashLayout& layout) : layout_(layout) { set_capacity(layout.capacity); }

  void describe(Describer& describer) const override {
    describe_stamp(describer);
    describer.number(layout_.in_order_of_insertion ? -1 : static_cast<std::int64_t>(layout_.capacity));
    describer.number(std::bit_cast<std::int32_t>(layout_.load_factor));
    describer.number(used_ ? static_cast<std::int64_t>(size_) : -1);
    for (const Node* node : nodes()) {
      describer.number(node->hash);
      describer.value(node->binding.key);
      describer.value(node->binding.value);
    }
  }

  [[nodiscard]] std::size_t size(const Store& /*store*/) const override { return size_; }

  [[nodiscard]] std::vector<Binding> bindings(const Store& /*store*/) const override {
    std::vector<Binding> all;
    all.reserve(size_);
    for (const Node* node : nodes()) all.push_back(node->binding);
    return all;
  }

  [[nodiscard]] const Value* find(const Value& key, const Store& store) const override {
    const auto chain = chains_.find(spread_hash(key, store));
    if (chain == chains_.end()) return nullptr;
    const std::size_t place = place_in(chain->second, key, store);
    return place < chain->second.size() ? &chain->second[place].binding.value : nullptr;
  }

  void put(const Value& key, const Value& value, Store& store) override {
    const std::uint32_t hash = spread_hash(key, store);
    Chain& chain = chains_[hash];
    if (const std::size_t place = place_in(chain, key, store); place < chain.size()) {
      chain[place].binding.value = value;
      return;
    }
    chain.push_back({{key, value}, hash, insertions_++});
    ++size_;
    used_ = true;
    restructured();
    if (layout_.capacity < least_capacity_for_trees && size_of_bucket(bucket_of(hash)) > fullest_bucket)
      grow();
    if (size_ > threshold()) grow();
  }

  void erase(const Value& key, Store& store) override {
    const auto found = chains_.find(spread_hash(key, store));
    if (found == chains_.end()) return;
    Chain& chain = found->second;
    const std::size_t place = place_in(chain, key, store);
    if (place == chain.size()) return;
    chain.erase(chain.begin() + static_cast<std::ptrdiff_t>(place));
    if (chain.empty()) chains_.erase(found);
    --size_;
    restructured();
  }

  void clear(Store& /*store*/) override {
    chains_.clear();
    size_ = 0;
    restructured();
  }

  void expect(std::size_t count) override {
    if (count == 0) return;
    if (!used_) {
      const float wanted =
          std::min(static_cast<float>(count) / layout_.load_factor + 1, static_cast<float>(most_buckets));
      set_capacity(std::max(layout_.capacity, static_cast<std::size_t>(wanted)));
    }
    while (count > threshold() && layout_.capacity < most_buckets) grow();
  }

 private:
  struct Node {
    Binding binding;
    std::uint32_t hash;
    std::uint64_t age;
  };
  /// The nodes with one hash, oldest first.
  using Chain = boost::container::small_vector<Node, 1>;

  static constexpr std::size_t fullest_bucket = 8;
  static constexpr std::size_t least_capacity_for_trees = 64;
  static constexpr std::size_t most_buckets = std::size_t{1} << 30U;

  static std::uint32_t spread_hash(const Value& key, const Store& store) {
    const auto hash = static_cast<std::uint32_t>(java_hash(key, store));
    return hash ^ (hash >> 16U);
  }

  static std::size_t place_in(const Chain& chain, const Value& key, const Store& store) {
    std::size_t place = 0;
    while (place < chain.size() && !java_equals(key, chain[place].binding.key, store)) ++place;
    return place;
  }

  [[nodiscard]] std::size_t bucket_of(std::uint32_t hash) const { return hash & (layout_.capacity - 1); }

  [[nodiscard]] std::size_t size_of_bucket(std::size_t bucket) const {
    std::size_t count = 0;
    for (const auto& [hash, chain] : chains_) count += bucket_of(hash) == bucket ? chain.size() : 0;
    return count;
  }

  [[nodiscard]] std::size_t threshold() const {
    const float limit = static_cast<float>(layout_.capacity) * layout_.load_factor;
    return static_cast<std::size_t>(std::min(limit, static_cast<float>(most_buckets)));
  }

  [[nodiscard]] std::vector<const Node*> nodes() const {
    std::vector<const Node*> all;
    all.reserve(size_);
    for (const auto& [hash, chain] : chains_)
      for (const Node& node : chain) all.push_back(&node);
    // Within a bucket, the nodes are in order of age.
    std::ranges::sort(all, {}, [this](const Node* node) {
      return std::pair(layout_.in_order_of_insertion ? 0 : bucket_of(node->hash), node->age);
    });
    return all;
  }

  void set_capacity(std::size_t least) { layout_.capacity = std::bit_ceil(std::min(least, most_buckets)); }

  void grow() { set_capacity(2 * layout_.capacity); }

  HashLayout layout_;
  boost::unordered_flat_map<std::uint32_t, Chain> chains_;
  std::size_t size_ = 0;
  std::uint64_t insertions_ = 0;
  bool used_ = false;  ///< Java chooses the size of a table differently before its first key.
};

}  // namespace

Value make_hash_table(const Class& type, const HashLayout& layout, Store& store) {
  return store.add(type, std::make_shared<HashTable>(layout));
}

}  // namespace orc::library
