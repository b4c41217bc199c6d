#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "semantics/forms.hpp"

namespace orc::semantics {

/// The nodes at which a step is enabled, so that blocked ones cost nothing.
class Agenda {
 public:
  /// Steps are in order of age, those of the first rank before those of the second.
  enum class Rank : std::uint8_t {
    First,
    Second,
    Deferred,  ///< Of the second rank, and disabled while there is a step of the first.
  };

  void add(NodeId node, Rank rank);
  void remove(NodeId node);

  [[nodiscard]] bool empty() const { return size() == 0; }
  /// With the steps that are deferred.
  [[nodiscard]] std::size_t size() const { return queues_[0].live + queues_[1].live; }

  /// The first enabled node, in order, that satisfies `wanted`; or no_node.
  template <class Wanted>
  [[nodiscard]] NodeId find(Wanted wanted) const {
    for (const Queue& queue : queues_) {
      for (std::size_t i = queue.head; i < queue.slots.size(); ++i) {
        if (is_enabled(queue.slots[i]) && wanted(queue.slots[i])) return queue.slots[i];
      }
    }
    return no_node;
  }

  /// For choosing at random: a slot holds an enabled node, as the first does, or no_node.
  [[nodiscard]] std::size_t slot_count() const;
  [[nodiscard]] NodeId slot(std::size_t index) const;

 private:
  struct Queue {
    std::vector<NodeId> slots;
    std::uint32_t head = 0;
    std::uint32_t live = 0;
    [[nodiscard]] std::size_t span() const { return slots.size() - head; }
  };
  struct Position {
    std::uint32_t queue : 1;
    std::uint32_t is_deferred : 1;
    std::uint32_t index : 30;
  };

  [[nodiscard]] bool is_enabled(NodeId node) const {
    return node != no_node && (positions_[node].is_deferred == 0 || queues_[0].live == 0);
  }
  void compact(Queue& queue);

  std::array<Queue, 2> queues_;
  std::vector<Position> positions_;
  std::uint32_t deferred_ = 0;
};

}  // namespace orc::semantics
