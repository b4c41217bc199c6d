#pragma once

// Where items and blocked calls wait. An empty queue holds no memory, so that an object is cheap to copy.

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "library/describe.hpp"
#include "library/site.hpp"

namespace orc::library {

template <class Item>
class Fifo {
 public:
  [[nodiscard]] bool empty() const { return first_ == items_.size(); }
  [[nodiscard]] std::size_t size() const { return items_.size() - first_; }
  [[nodiscard]] std::span<const Item> items() const { return std::span(items_).subspan(first_); }
  std::span<Item> items() { return std::span(items_).subspan(first_); }
  Item& front() { return items_[first_]; }

  void push(Item item) { items_.push_back(std::move(item)); }
  void keep_first(std::size_t count) { items_.resize(first_ + count); }

  Item pop() {
    Item item = std::move(items_[first_++]);
    if (first_ >= size()) {
      items_.erase(items_.begin(), items_.begin() + static_cast<std::ptrdiff_t>(first_));
      first_ = 0;
    }
    return item;
  }

 private:
  std::vector<Item> items_;
  std::size_t first_ = 0;
};

/// Calls that are served one at a time, oldest first. A killed call keeps its place and is served too.
class CallQueue {
 public:
  [[nodiscard]] bool empty() const { return places_.empty(); }

  Wait enqueue(const Call& call);
  void answer_oldest(Engine& engine, Answer answer);
  void answer_all(Engine& engine, const Answer& answer);
  void describe(Describer& describer) const;

 private:
  /// One call, or a run of killed ones.
  struct Place {
    CallId call = 0;
    std::int64_t killed = 0;
  };
  void merge_killed(const Engine& engine);

  Fifo<Place> places_;
  std::size_t merge_at_ = 0;
};

/// Calls that are all released together, so that neither their order nor the killed ones matter.
class CallSet {
 public:
  [[nodiscard]] bool any_waiting(const Describer& describer) const;

  Wait insert(const Call& call);
  void release(Engine& engine, const Value& value = Value::signal());
  void describe(Describer& describer) const { describer.call_set(calls_); }

 private:
  std::vector<CallId> calls_;
  std::size_t prune_at_ = 0;
};

}  // namespace orc::library
