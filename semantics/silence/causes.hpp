#pragma once

// The ways in which silence begins, counted by their places in the user's program.

#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "grammar/diagnostic.hpp"

namespace orc::semantics {

/// At one place, causes are listed in this order.
enum class Cause : std::uint8_t {
  FailedPattern,
  NoClause,
  HaltedSite,
  Error,
  Stop,
  HaltedVariable,
  BlockedVariable,
  RunningVariable,
};

struct Silence {
  Cause cause;
  grammar::Span place;
  std::string subject;      ///< The name of the function, the site or the variable.
  bool in_prelude = false;  ///< It began inside the function that is called at `place`.
};

class Silences {
 public:
  /// Counts one more. The first of its kind at its place gives the example, so only then are `notes` called.
  template <class Notes>
  void count(const Silence& silence, const Notes& notes) {
    Entry& entry = entries_[key_of(silence)];
    if (entry.count++ == 0) entry = {silence, notes(), 1};
  }
  void count(const Silence& silence) {
    count(silence, [] { return std::vector<std::string>{}; });
  }

  /// Adds the counts of `other` for which `is_wanted` holds.
  template <class Predicate>
  void merge(const Silences& other, const Predicate& is_wanted) {
    for (const auto& [key, entry] : other.entries_) {
      if (!is_wanted(entry.silence)) continue;
      const auto [mine, is_new] = entries_.emplace(key, entry);
      if (!is_new) mine->second.count += entry.count;
    }
  }

  /// In the order of the source.
  [[nodiscard]] std::vector<grammar::Diagnostic> notes() const;

 private:
  struct Entry {
    Silence silence{};
    std::vector<std::string> notes;
    std::uint64_t count = 0;
  };
  using Key = std::tuple<std::string_view, std::uint32_t, std::uint32_t, Cause, std::string, bool>;
  static Key key_of(const Silence& silence);

  std::map<Key, Entry> entries_;
};

}  // namespace orc::semantics
