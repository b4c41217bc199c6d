// java.util.Random. With a seed it is Java's generator. Without one, each call is a choice of the scheduler.

#include "library/host/util/random.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/numbers/number.hpp"

namespace orc::library {
namespace {

constexpr unsigned seed_bits = 48;
constexpr unsigned int_bits = 32;
constexpr unsigned float_bits = std::numeric_limits<float>::digits;
constexpr unsigned double_bits = std::numeric_limits<double>::digits;

/// The linear congruential generator that Java specifies.
class Generator {
 public:
  explicit Generator(std::uint64_t seed) : state_((seed ^ multiplier) & mask) {}

  void describe(Describer& describer) const {
    describer.number(static_cast<std::int64_t>(state_));
    describer.number(spare_gaussian_ ? 1 : 0);
    describer.number(std::bit_cast<std::int64_t>(spare_gaussian_.value_or(0)));
  }

  std::uint64_t bits(unsigned count) {
    if (count == double_bits) {
      const std::uint64_t high = step(count / 2);
      return (high << (count - count / 2)) + step(count - count / 2);
    }
    return step(count);
  }

  std::int64_t next_long() {
    const std::uint64_t high = step(int_bits) << int_bits;
    return static_cast<std::int64_t>(high +
                                     static_cast<std::uint64_t>(static_cast<std::int32_t>(step(int_bits))));
  }

  std::uint64_t below(std::uint64_t bound) {
    if (std::has_single_bit(bound)) return (bound * step(int_bits - 1)) >> (int_bits - 1);
    return without_bias(step(int_bits - 1), bound);
  }

  /// `nextInt(origin, bound)` uses the bits differently from `nextInt(bound)`.
  std::int64_t between(std::int64_t origin, std::int64_t bound) {
    const auto width = static_cast<std::uint64_t>(bound - origin);
    std::uint64_t raw = step(int_bits);
    if (std::has_single_bit(width)) return origin + static_cast<std::int64_t>(raw & (width - 1));
    if (width <= greatest_int) return origin + static_cast<std::int64_t>(without_bias(raw >> 1U, width));
    while (static_cast<std::int32_t>(raw) < origin || static_cast<std::int32_t>(raw) >= bound)
      raw = step(int_bits);
    return static_cast<std::int32_t>(raw);
  }

  /// The polar method, which gives two at a time.
  double gaussian() {
    if (const auto spare = std::exchange(spare_gaussian_, std::nullopt)) return *spare;
    while (true) {
      const double x = 2 * fraction() - 1;
      const double y = 2 * fraction() - 1;
      const double square = x * x + y * y;
      if (square >= 1 || square == 0) continue;
      const double scale = std::sqrt(-2 * std::log(square) / square);
      spare_gaussian_ = y * scale;
      return x * scale;
    }
  }

 private:
  static constexpr std::uint64_t multiplier = 0x5'DEEC'E66D;
  static constexpr std::uint64_t increment = 0xB;
  static constexpr std::uint64_t mask = (std::uint64_t{1} << seed_bits) - 1;
  static constexpr std::uint64_t greatest_int = std::numeric_limits<std::int32_t>::max();

  std::uint64_t step(unsigned count) {
    state_ = (state_ * multiplier + increment) & mask;
    return state_ >> (seed_bits - count);
  }

  std::uint64_t without_bias(std::uint64_t raw, std::uint64_t bound) {
    while (raw - raw % bound + bound - 1 > greatest_int) raw = step(int_bits - 1);
    return raw % bound;
  }

  double fraction() { return std::ldexp(static_cast<double>(bits(double_bits)), -int{double_bits}); }

  std::uint64_t state_;
  std::optional<double> spare_gaussian_;
};

struct RandomState final : CopyableObject<RandomState> {
  explicit RandomState(std::optional<Generator> seeded) : generator(seeded) {}
  void describe(Describer& describer) const override {
    describer.number(generator ? 1 : 0);
    if (generator) generator->describe(describer);
  }
  std::optional<Generator> generator;
};

bool is_seeded(const Value& random, const Store& store) {
  return !random.is(Kind::Null) && store.read<RandomState>(random).generator.has_value();
}

/// Null if it has no seed.
Generator* generator_of(const Value& random, Store& store) {
  if (!is_seeded(random, store)) return nullptr;
  std::optional<Generator>& generator = store.modify<RandomState>(random).generator;
  return generator ? &*generator : nullptr;
}

template <unsigned Count>
std::uint64_t draws_of_bits(const Value& self, std::span<const Value> /*arguments*/, const Store& store) {
  return is_seeded(self, store) ? 1 : std::uint64_t{1} << Count;
}

std::uint64_t next_bits(Args a, unsigned count) {
  Generator* generator = generator_of(a.self(), a.store());
  return generator != nullptr ? generator->bits(count) : a.call().draw;
}

template <unsigned Count>
double next_fraction(Args a) {
  return std::ldexp(static_cast<double>(next_bits(a, Count)), -int{Count});
}

/// Without a seed, the draw is the seed for this one call.
template <auto Next>
auto next_from_seed(Args a) {
  Generator drawn(a.call().draw);
  Generator* generator = generator_of(a.self(), a.store());
  return ((generator != nullptr ? *generator : drawn).*Next)();
}

/// Of `(bound)` or `(origin, bound)`.
std::int64_t width_of_range(std::span<const Value> arguments) {
  const auto as_int = [](const Value& n) -> std::int64_t { return static_cast<std::int32_t>(low_bits(n)); };
  return as_int(arguments.back()) - (arguments.size() > 1 ? as_int(arguments.front()) : 0);
}

std::uint64_t draws_in_range(const Value& self, std::span<const Value> arguments, const Store& store) {
  const std::int64_t width = width_of_range(arguments);
  return is_seeded(self, store) || width <= 0 ? 1 : static_cast<std::uint64_t>(width);
}

std::int64_t next_in_range(Args a) {
  const bool has_origin = a.count() > 1;
  if (width_of_range(a.call().arguments) <= 0)
    throw BadArgument(a.count() - 1, has_origin ? "a bound above the origin" : "a positive integer");
  Generator* generator = generator_of(a.self(), a.store());
  if (generator == nullptr) return (has_origin ? a.int32(0) : 0) + static_cast<std::int64_t>(a.call().draw);
  if (has_origin) return generator->between(a.int32(0), a.int32(1));
  return static_cast<std::int64_t>(generator->below(a.natural(0)));
}

std::optional<Generator> seed_argument(Args a) {
  return a.count() > 0 ? std::optional(Generator(static_cast<std::uint64_t>(a.int64(0)))) : std::nullopt;
}

/// Up to this size, a draw can number all the permutations.
constexpr std::size_t most_numbered = 20;

}  // namespace

std::uint64_t shuffle_range(std::size_t size, const Value& generator, const Store& store) {
  if (is_seeded(generator, store)) return 1;
  if (size > most_numbered) return std::uint64_t{1} << seed_bits;
  std::uint64_t permutations = 1;
  for (std::size_t i = 2; i <= size; ++i) permutations *= i;
  return permutations;
}

void shuffle_items(std::vector<Value>& items, const Value& generator, std::uint64_t draw, Store& store) {
  Generator drawn(draw);
  Generator* source = generator_of(generator, store);
  if (source == nullptr && items.size() > most_numbered) source = &drawn;
  for (std::size_t i = items.size(); i > 1; --i)
    std::swap(items[i - 1], items[source != nullptr ? source->below(i) : std::exchange(draw, draw / i) % i]);
}

const Class& random_class() {
  static const Class type =
      object_members(Effect::Pure)
          .stateful({{"setSeed(Integer) :: Signal",
                      [](Args a) { a.change<RandomState>().generator = seed_argument(a); }}})
          .with(
              Effect::Random,
              {
                  {"nextInt() :: Integer", [](Args a) { return static_cast<int>(next_bits(a, int_bits)); },
                   draws_of_bits<int_bits>},
                  {"nextInt(Integer) :: Integer; nextInt(Integer, Integer) :: Integer", next_in_range,
                   draws_in_range},
                  {"nextBoolean() :: Boolean", [](Args a) { return next_bits(a, 1) != 0; }, draws_of_bits<1>},
                  {"nextFloat() :: Number", next_fraction<float_bits>, draws_of_bits<float_bits>},
                  {"nextDouble() :: Number", next_fraction<double_bits>, draws_of_bits<double_bits>},
                  {"nextLong() :: Integer", [](Args a) { return next_from_seed<&Generator::next_long>(a); },
                   draws_of_bits<seed_bits>},
                  {"nextGaussian() :: Number", [](Args a) { return next_from_seed<&Generator::gaussian>(a); },
                   draws_of_bits<seed_bits>},
              })
          .instances("Random <: Object");
  return type;
}

const Class& random_proxy() {
  static const Class type =
      Members()
          .allocating({{"() :: Random; (Integer) :: Random",
                        [](Args a) {
                          return a.store().add(random_class(),
                                               std::make_shared<RandomState>(seed_argument(a)));
                        }}})
          .proxy("Random");
  return type;
}

}  // namespace orc::library
