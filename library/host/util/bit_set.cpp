// java.util.BitSet.

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <iterator>
#include <utility>

#include "library/host/objects.hpp"
#include "library/host/registry.hpp"

namespace orc::library {
namespace {

using Bits = boost::dynamic_bitset<std::uint64_t>;
constexpr std::size_t word_size = Bits::bits_per_block;

std::size_t in_whole_words(std::size_t count) {
  return (count + word_size - 1) / word_size * word_size;
}

std::vector<std::uint64_t> words_of(const Bits& bits) {
  std::vector<std::uint64_t> words;
  boost::to_block_range(bits, std::back_inserter(words));
  return words;
}

struct BitSetState final : CopyableObject<BitSetState> {
  explicit BitSetState(Bits initial) : bits(std::move(initial)) {}

  void describe(Describer& describer) const override {
    describer.number(static_cast<std::int64_t>(bits.size()));
    for (const std::uint64_t word : words_of(bits)) describer.number(static_cast<std::int64_t>(word));
  }

  [[nodiscard]] bool has(std::size_t index) const { return index < bits.size() && bits[index]; }

  /// The greatest index below `end` that holds `value`, or -1.
  [[nodiscard]] int last_below(std::size_t end, bool value) const {
    if (value) end = std::min(end, bits.size());
    while (end > 0 && has(end - 1) != value) --end;
    return static_cast<int>(end - 1);
  }

  [[nodiscard]] std::size_t length() const {
    return static_cast<std::size_t>(last_below(bits.size(), true)) + 1;
  }

  [[nodiscard]] Bits resized(std::size_t size) const {
    Bits copy = bits;
    copy.resize(size);
    return copy;
  }

  /// Grows as Java does, since `size` shows it.
  void make_room(std::size_t count) {
    if (count > bits.size()) bits.resize(std::max(2 * bits.size(), in_whole_words(count)));
  }

  Bits bits;
};

const BitSetState& own_bits(Args a) {
  return a.state<BitSetState>();
}
const BitSetState& other_bits(Args a) {
  return a.store().read<BitSetState>(a[0]);
}

Value make_bit_set(Bits bits, Store& store) {
  return store.add(bit_set_class(), std::make_shared<BitSetState>(std::move(bits)));
}

/// From `(index)` or `(from, to)`, either of which a Boolean may follow.
Args::Range chosen_bits(Args a) {
  const std::size_t from = a.natural(0);
  if (a.count() == 1 || a[1].is(Kind::Boolean)) return {from, from + 1};
  if (a.natural(1) < from) throw BadArgument(1, "an end that is not before the start");
  return {from, a.natural(1)};
}

void assign_bits(Args a, bool value) {
  auto [from, to] = chosen_bits(a);
  auto& state = a.change<BitSetState>();
  if (value && from < to) state.make_room(to);
  to = std::min(to, state.bits.size());
  if (from < to) state.bits.set(from, to - from, value);
}

void flip_bits(Args a) {
  const auto [from, to] = chosen_bits(a);
  if (from == to) return;
  auto& state = a.change<BitSetState>();
  state.make_room(to);
  state.bits.flip(from, to - from);
}

Value part_of_bits(Args a) {
  const auto [from, to] = chosen_bits(a);
  const std::size_t end = std::max(from, std::min(to, own_bits(a).length()));
  Bits part = own_bits(a).resized(end) >> from;
  part.resize(in_whole_words(end - from));
  return make_bit_set(std::move(part), a.store());
}

/// The argument's bits, as many as the receiver has once it has made room for them, if it should.
Bits operand_bits(Args a, bool make_room) {
  if (make_room) a.change<BitSetState>().make_room(other_bits(a).length());
  return other_bits(a).resized(own_bits(a).bits.size());
}

int next_set_bit(Args a) {
  const std::size_t from = a.natural(0);
  const std::size_t found = own_bits(a).has(from) ? from : own_bits(a).bits.find_next(from);
  return found == Bits::npos ? -1 : static_cast<int>(found);
}

std::size_t next_clear_bit(Args a) {
  std::size_t index = a.natural(0);
  while (own_bits(a).has(index)) ++index;
  return index;
}

template <bool Sought>
int previous_bit(Args a) {
  return a.int32(0) == -1 ? -1 : own_bits(a).last_below(a.natural(0) + 1, Sought);
}

bool equal_bits(Args a) {
  if (!is_a(a[0], "BitSet")) return false;
  const std::size_t size = std::max(own_bits(a).bits.size(), other_bits(a).bits.size());
  return own_bits(a).resized(size) == other_bits(a).resized(size);
}

int hash_of_bits(Args a) {
  std::uint64_t hash = 1234;
  std::uint64_t position = 0;
  for (const std::uint64_t word : words_of(own_bits(a).bits)) hash ^= word * ++position;
  return hash_of_long(static_cast<std::int64_t>(hash));
}

std::string text_of_bits(const Value& self, const Store& store) {
  const Bits& bits = store.read<BitSetState>(self).bits;
  std::string text = "{";
  for (std::size_t i = bits.find_first(); i != Bits::npos; i = bits.find_next(i))
    text.append(text.size() > 1 ? ", " : "").append(std::to_string(i));
  return text + "}";
}

}  // namespace

const Class& bit_set_class() {
  static const Class type =
      Members()
          .stateful({
              {"get(Integer) :: Boolean", [](Args a) { return own_bits(a).has(a.natural(0)); }},
              {"get(Integer, Integer) :: BitSet", part_of_bits},
              {"set(Integer) :: Signal; set(Integer, Integer) :: Signal",
               [](Args a) { assign_bits(a, true); }},
              {"set(Integer, Boolean) :: Signal; set(Integer, Integer, Boolean) :: Signal",
               [](Args a) { assign_bits(a, a.last().as_boolean()); }},
              {"clear() :: Signal", [](Args a) { a.change<BitSetState>().bits.reset(); }},
              {"clear(Integer) :: Signal; clear(Integer, Integer) :: Signal",
               [](Args a) { assign_bits(a, false); }},
              {"flip(Integer) :: Signal; flip(Integer, Integer) :: Signal", flip_bits},
              {"and(BitSet) :: Signal",
               [](Args a) { a.change<BitSetState>().bits &= operand_bits(a, false); }},
              {"andNot(BitSet) :: Signal",
               [](Args a) { a.change<BitSetState>().bits -= operand_bits(a, false); }},
              {"or(BitSet) :: Signal", [](Args a) { a.change<BitSetState>().bits |= operand_bits(a, true); }},
              {"xor(BitSet) :: Signal",
               [](Args a) { a.change<BitSetState>().bits ^= operand_bits(a, true); }},
              {"intersects(BitSet) :: Boolean",
               [](Args a) { return own_bits(a).bits.intersects(other_bits(a).bits); }},
              {"cardinality() :: Integer", [](Args a) { return own_bits(a).bits.count(); }},
              {"length() :: Integer", [](Args a) { return own_bits(a).length(); }},
              {"size() :: Integer", [](Args a) { return own_bits(a).bits.size(); }},
              {"isEmpty() :: Boolean", [](Args a) { return own_bits(a).bits.none(); }},
              {"nextSetBit(Integer) :: Integer", next_set_bit},
              {"nextClearBit(Integer) :: Integer", next_clear_bit},
              {"previousSetBit(Integer) :: Integer", previous_bit<true>},
              {"previousClearBit(Integer) :: Integer", previous_bit<false>},
              {"clone() :: BitSet", [](Args a) { return make_bit_set(own_bits(a).bits, a.store()); }},
              {"equals(Top) :: Boolean", equal_bits},
              {"hashCode() :: Integer", hash_of_bits},
              {"toString() :: String", [](Args a) { return text_of_bits(a.self(), a.store()); }},
          })
          .instances("BitSet <: Object", text_of_bits);
  return type;
}

const Class& bit_set_proxy() {
  static const Class type =
      Members()
          .allocating({
              {"() :: BitSet", [](Args a) { return make_bit_set(Bits(word_size), a.store()); }},
              {"(Integer) :: BitSet",
               [](Args a) { return make_bit_set(Bits(in_whole_words(a.natural(0))), a.store()); }},
          })
          .proxy("BitSet");
  return type;
}

}  // namespace orc::library
