#pragma once

#include <cstdint>
#include <vector>

namespace orc::semantics {

/// Items that are known by a small number, which is used again once its item is released.
/// A default-constructed Item must say that it is `vacant()`.
template <class Item>
class Pool {
 public:
  /// The number of a vacant item, which the caller then fills.
  std::uint32_t acquire() {
    if (vacancies_.empty()) {
      items_.emplace_back();
      return capacity() - 1;
    }
    const std::uint32_t id = vacancies_.back();
    vacancies_.pop_back();
    return id;
  }

  void release(std::uint32_t id) {
    items_[id].vacate();
    vacancies_.push_back(id);
  }

  /// Drops the vacancies at the end and hands out the lowest first, so that copies stay small.
  void shrink() {
    while (!items_.empty() && items_.back().vacant()) items_.pop_back();
    vacancies_.clear();
    for (std::uint32_t id = capacity(); id-- > 0;) {
      if (items_[id].vacant()) vacancies_.push_back(id);
    }
  }

  Item& operator[](std::uint32_t id) { return items_[id]; }
  const Item& operator[](std::uint32_t id) const { return items_[id]; }
  [[nodiscard]] bool holds(std::uint32_t id) const { return id < capacity() && !items_[id].vacant(); }
  [[nodiscard]] std::uint32_t capacity() const { return static_cast<std::uint32_t>(items_.size()); }
  [[nodiscard]] std::size_t size() const { return items_.size() - vacancies_.size(); }

 private:
  std::vector<Item> items_;
  std::vector<std::uint32_t> vacancies_;
};

}  // namespace orc::semantics
