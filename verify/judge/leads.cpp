#include "verify/judge/leads.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <cctype>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "verify/judge/node_describer.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

/// The first few values that some nodes hold, with their parts.
class NearValues final : public NodeDescriber {
 public:
  explicit NearValues(const Futures& futures) : futures_(futures) {}

  void value(const Value& value) override {
    if (!is_full()) values_.push_back(futures_.resolve(value));
  }
  [[nodiscard]] bool is_full() const { return values_.size() >= most_values; }

  std::vector<Value> with_parts() && {
    for (std::size_t i = 0; i < values_.size(); ++i) {
      const Value whole = values_[i];
      for (const Value& part : whole.parts().first(std::min(whole.parts().size(), most_values))) value(part);
    }
    return std::move(values_);
  }

 private:
  static constexpr std::size_t most_values = 24;
  const Futures& futures_;
  std::vector<Value> values_;
};

bool is_within_word(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0;
}

}  // namespace

std::vector<std::size_t> Leads::places_of(const Configuration& configuration, std::span<const NodeId> steps,
                                          std::size_t position) {
  constexpr std::size_t several = SIZE_MAX;
  boost::unordered_flat_map<std::string, std::size_t> holders;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    for (std::string& word : words_of(configuration, steps[i])) {
      std::size_t& holder = holders.try_emplace(std::move(word), i).first->second;
      if (holder != i) holder = several;
    }
  }
  std::vector<std::size_t> places(steps.size(), std::string::npos);
  for (const auto& [word, holder] : holders) {
    if (holder != several) places[holder] = std::min(places[holder], next_place(word, position));
  }
  return places;
}

// A branch is the step with the frames that hold nothing else.
std::vector<std::string> Leads::words_of(const Configuration& configuration, NodeId step) {
  constexpr std::size_t longest_word = 40;
  const Tree& tree = configuration.term;
  NearValues near(configuration.futures);
  for (NodeId id = step; id != Tree::top && !near.is_full(); id = tree[id].parent) {
    contents_.describe(configuration, tree[id], near);
    if (tree[id].previous != no_node || tree[id].next != no_node) break;
  }
  std::vector<std::string> words;
  for (const Value& value : std::move(near).with_parts()) {
    if (value.is(Kind::SmallInteger) || value.is(Kind::Tuple) || value.is(Kind::Tagged))
      words.push_back(library::write_briefly(value, configuration.store, longest_word));
    if (value.is(Kind::String) && library::length_of(value) > 0 && library::length_of(value) <= longest_word)
      words.push_back(grammar::to_utf8(library::characters_of(value)));
  }
  return words;
}

std::size_t Leads::next_place(const std::string& word, std::size_t position) const {
  constexpr std::size_t most_read_ahead = 8192;
  const std::string_view text = observed_.text().substr(position, most_read_ahead);
  for (std::size_t i = text.find(word); i != std::string_view::npos; i = text.find(word, i + 1)) {
    const std::size_t end = i + word.size();
    const bool is_joined = (i > 0 && is_within_word(text[i - 1]) && is_within_word(word.front())) ||
                           (end < text.size() && is_within_word(text[end]) && is_within_word(word.back()));
    if (!is_joined) return position + i;
  }
  return std::string::npos;
}

}  // namespace orc::verify
