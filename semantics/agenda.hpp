#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "semantics/forms.hpp"

namespace orc::semantics {

/// The nodes at which a rule applies, so that blocked ones cost nothing.
///
/// They are in order of age, except that calls of functions come after all others. Only such calls
/// make the term grow, so always taking the first is fair; and a loop does not run ahead of the
/// arguments that it has yet to compute.
class Agenda {
 public:
  void add(NodeId node, bool calls_function);
  void remove(NodeId node);

  [[nodiscard]] bool empty() const { return size() == 0; }
  [[nodiscard]] std::size_t size() const { return queues_[0].live + queues_[1].live; }

  /// The first node, in order, that satisfies `wanted`; or no_node.
  template <class Wanted>
  [[nodiscard]] NodeId find(Wanted wanted) const {
    for (const Queue& queue : queues_) {
      for (std::size_t i = queue.head; i < queue.slots.size(); ++i) {
        if (queue.slots[i] != no_node && wanted(queue.slots[i])) return queue.slots[i];
      }
    }
    return no_node;
  }

  /// For choosing at random: most slots hold a node, and the others no_node.
  [[nodiscard]] std::size_t slot_count() const { return queues_[0].span() + queues_[1].span(); }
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
    std::uint32_t index : 31;
  };

  void compact(Queue& queue);

  std::array<Queue, 2> queues_;
  std::vector<Position> positions_;
};

}  // namespace orc::semantics
