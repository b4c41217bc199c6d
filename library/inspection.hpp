#pragma once

// The state of a mutable object, in words.

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "library/store.hpp"

namespace orc::library {

class CallQueue;
class CallSet;

/// What only an engine, or a trace, knows about the state of the sites.
struct StateView {
  const Store& store;
  /// False once the call has been killed.
  std::function<bool(CallId)> is_waiting;
  /// A short text for a value that an object holds. If there is none, values are in literal syntax.
  std::function<std::string(const Value&)> show;
};

/// Gathers the facts about one object.
class Inspection {
 public:
  explicit Inspection(const StateView& view) : view_(view) {}

  [[nodiscard]] std::string show(const Value& value) const;
  /// `[1, 2, 3]`, or only the first few and how many there are.
  [[nodiscard]] std::string show(std::span<const Value> items) const;
  [[nodiscard]] std::size_t count_waiting(const CallSet& calls) const;

  void say(std::string fact) { facts_.push_back(std::move(fact)); }
  /// `2 readers wait`, and `1 killed reader holds a place`. Nothing of an empty queue.
  void say_waiting(const CallQueue& calls, std::string_view noun);
  /// `1 call waits for zero`, where the `purpose` is ` for zero`.
  void say_waiting(const CallSet& calls, std::string_view noun, std::string_view purpose = {});

  [[nodiscard]] const std::vector<std::string>& facts() const { return facts_; }

  /// How many items of one object are shown.
  static constexpr std::size_t most_items = 8;

 private:
  const StateView& view_;
  std::vector<std::string> facts_;
};

/// An Object that can say more about itself than its printed text does.
class Inspectable {
 public:
  Inspectable() = default;
  Inspectable(const Inspectable&) = default;
  Inspectable& operator=(const Inspectable&) = delete;
  virtual ~Inspectable() = default;

  virtual void inspect(Inspection& inspection) const = 0;
};

/// One line of bounded length: `empty; open; 2 readers wait`. Empty if the object has nothing to show.
std::string state_in_words(const Value& object, const StateView& view);

}  // namespace orc::library
