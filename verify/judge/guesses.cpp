#include "verify/judge/guesses.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <unordered_set>

#include "core/traversal.hpp"
#include "library/data.hpp"
#include "library/dialects/names.hpp"
#include "library/numbers/number.hpp"
#include "semantics/consumer.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

constexpr std::size_t most_read_ahead = 64;
constexpr std::string_view decimal_digits = "0123456789";

/// The choices of one step, each once.
class GuessList {
 public:
  explicit GuessList(std::uint64_t range) : range_(range) {}

  void add(std::uint64_t choice) {
    if (choice < range_ && seen_.insert(choice).second) guesses_.push_back({choice});
  }
  /// A draw of 32 bits gives the negative integers too.
  void add_nearest(long double choice) {
    const auto range = static_cast<long double>(range_);
    if (choice < 0 && range_ == std::uint64_t{1} << 32U) choice += range;
    if (choice >= 0 && choice < range) add(static_cast<std::uint64_t>(std::round(choice)));
  }
  std::vector<Guess> take() && { return std::move(guesses_); }

 private:
  std::uint64_t range_;
  std::unordered_set<std::uint64_t> seen_;
  std::vector<Guess> guesses_;
};

bool is_version_4_uuid(std::string_view text) {
  constexpr std::string_view form = "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx";
  return std::ranges::equal(form, text, [](char wanted, char found) {
    if (wanted != 'x' && wanted != 'y') return wanted == found;
    return std::string_view(wanted == 'x' ? "0123456789abcdef" : "89ab").find(found) !=
           std::string_view::npos;
  });
}

/// Draws tend to be shown in the order in which they are made.
template <class Item>
void start_with_next(std::vector<Item>& items, std::size_t draws) {
  if (draws < items.size()) std::ranges::rotate(items, items.begin() + static_cast<std::ptrdiff_t>(draws));
}

}  // namespace

Guesser::Guesser(const core::Program& program, const Observed& observed, std::uint64_t widest_draw)
    : observed_(observed), widest_draw_(widest_draw), constants_{1} {
  constexpr std::size_t most_constants = 12;
  for (const core::Term& term : program.terms) {
    core::for_each_operand(term, [&](const core::Operand& operand) {
      const auto* constant = std::get_if<Value>(&operand);
      if (constant == nullptr || !library::is_number(*constant) || term.span.bundled()) return;
      const long double number = std::strtold(library::write_briefly(*constant, {}).c_str(), nullptr);
      if (number != 0 && constants_.size() < most_constants && std::ranges::count(constants_, number) == 0)
        constants_.push_back(number);
    });
  }
}

Guesser::Guesses Guesser::draws(const Configuration& configuration, NodeId node, Place place) const {
  const std::uint64_t range = choices_at(configuration, node);
  if (range == 1) return {{Guess{}}};
  GuessList list(range);
  const auto* call = std::get_if<Calling>(&configuration.term[node].form);
  std::string_view site = call == nullptr ? "" : std::string_view(library::site_of(call->target())->name);
  if (call != nullptr && call->target().is(Kind::Site)) site = library::todays_name(site).value_or(site);
  if (site == "UUID") return {identifiers_ahead(place), false};

  const bool is_wide = call != nullptr && range > widest_draw_;
  // What is published as it is drawn must end a line of the output, unless a cut comes first.
  if (is_wide && site == "Random" && consumer_of(configuration.term, node) == Tree::top) {
    for (const long double number : last_digits_of_lines(place.position)) list.add_nearest(number);
    list.add(0);
    list.add(range - 1);
    return {std::move(list).take()};
  }
  const bool is_fraction =
      site == "URandom" || site == "random" || site == "nextDouble" || site == "nextFloat";
  for (const long double number : with_arithmetic_undone(numbers_ahead(place))) {
    list.add_nearest(is_fraction ? number * static_cast<long double>(range) : number);
    if (!is_fraction) continue;
    for (const int error : {1, -1}) list.add_nearest(number * static_cast<long double>(range) + error);
  }
  constexpr std::uint64_t parts = 16;
  for (std::uint64_t part = 0; part < parts; ++part) list.add(range / parts * part);
  list.add(range - 1);
  for (std::uint64_t choice = 0; choice < (is_wide ? widest_draw_ : range); ++choice) list.add(choice);
  std::vector<Guess> guesses = site == "URandom" ? fractions_ahead(place, range) : std::vector<Guess>{};
  std::ranges::move(std::move(list).take(), std::back_inserter(guesses));
  return {std::move(guesses), !is_wide};
}

// Only those that lie between two draws, as 0.1 does.
std::vector<Guess> Guesser::fractions_ahead(Place place, std::uint64_t range) const {
  std::vector<Guess> guesses;
  for (const long double number : numbers_ahead(place)) {
    const auto fraction = static_cast<double>(number);
    const double draw = fraction * static_cast<double>(range);
    if (fraction > 0 && fraction < 1 && draw != std::floor(draw))
      guesses.push_back({static_cast<std::uint64_t>(draw), library::decimal_of_double(fraction)});
  }
  return guesses;
}

std::vector<Guess> Guesser::delays(std::int64_t reading, Place place) const {
  constexpr std::uint64_t longest_delay = std::uint64_t{1} << 42U;
  constexpr std::uint64_t usual_delays = 50;
  GuessList list(longest_delay);
  list.add(0);
  for (const long double number : with_arithmetic_undone(numbers_ahead(place)))
    list.add_nearest(number - static_cast<long double>(reading));
  for (std::uint64_t delay = 1; delay < usual_delays; ++delay) list.add(delay);
  return std::move(list).take();
}

std::vector<long double> Guesser::numbers_ahead(Place place) const {
  const std::string_view text = observed_.text();
  std::vector<long double> numbers;
  for (std::size_t i = text.find_first_of(decimal_digits, place.position);
       i != std::string_view::npos && numbers.size() < most_read_ahead + place.draws;) {
    long double number = 0;
    const std::string_view rest = text.substr(i);
    const char* end = std::from_chars(rest.data(), rest.data() + rest.size(), number).ptr;
    numbers.push_back(i > 0 && text[i - 1] == '-' ? -number : number);
    i = text.find_first_of(decimal_digits, i + static_cast<std::size_t>(end - rest.data()));
  }
  start_with_next(numbers, place.draws);
  return numbers;
}

// One operation with a constant, and for the nearest number two.
std::vector<long double> Guesser::with_arithmetic_undone(std::vector<long double> numbers) const {
  const auto undo = [&](long double n) {
    for (const long double c : constants_)
      numbers.insert(numbers.end(), {n - c, n + c, n / c, n * c, c - n, -n});
  };
  constexpr std::size_t most_undone = 6;
  const std::size_t read = numbers.size();
  if (read == 0) return numbers;
  undo(numbers.front());
  const std::size_t undone_once = numbers.size();
  for (std::size_t i = 1; i < std::min(read, most_undone); ++i) undo(numbers[i]);
  for (std::size_t i = read; i < undone_once; ++i) undo(numbers[i]);
  return numbers;
}

// Digits that were printed just before a publication run together with it, so every suffix counts.
std::vector<long double> Guesser::last_digits_of_lines(std::size_t position) const {
  constexpr std::size_t most_digits = 10;
  std::vector<long double> numbers;
  for (std::string_view rest = observed_.text().substr(position); !rest.empty();) {
    std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    while (line.ends_with('\r')) line.remove_suffix(1);
    for (std::size_t length = std::min(line.size(), most_digits + 1); length > 0; --length) {
      const std::string_view suffix = line.substr(line.size() - length);
      std::int64_t number = 0;
      if (std::from_chars(suffix.data(), suffix.data() + suffix.size(), number).ptr ==
          suffix.data() + suffix.size())
        numbers.push_back(static_cast<long double>(number));
    }
  }
  return numbers;
}

std::vector<Guess> Guesser::identifiers_ahead(Place place) const {
  constexpr std::size_t length = 36;
  constexpr std::uint64_t draw_mask = (std::uint64_t{1} << 62U) - 1;
  const std::string_view text = observed_.text();
  std::vector<Guess> guesses;
  for (std::size_t i = place.position; i < text.size() && guesses.size() < most_read_ahead + place.draws;
       ++i) {
    const std::string_view uuid = text.substr(i, length);
    if (!is_version_4_uuid(uuid)) continue;
    const std::string second_half = std::string(uuid.substr(19, 4)).append(uuid.substr(24));
    guesses.push_back({std::stoull(second_half, nullptr, 16) & draw_mask, library::make_string(uuid)});
  }
  start_with_next(guesses, place.draws);
  guesses.push_back({place.position + place.draws});
  guesses.push_back({draw_mask - place.draws});
  return guesses;
}

}  // namespace orc::verify
