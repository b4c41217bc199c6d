#include "semantics/agenda.hpp"

namespace orc::semantics {

void Agenda::add(NodeId node, Rank rank) {
  Queue& queue = queues_[rank == Rank::First ? 0 : 1];
  if (node >= positions_.size()) positions_.resize(node + 1);
  positions_[node].queue = rank == Rank::First ? 0 : 1;
  positions_[node].is_deferred = rank == Rank::Deferred ? 1 : 0;
  deferred_ += positions_[node].is_deferred;
  positions_[node].index = queue.slots.size();
  queue.slots.push_back(node);
  ++queue.live;
}

void Agenda::remove(NodeId node) {
  Queue& queue = queues_[positions_[node].queue];
  queue.slots[positions_[node].index] = no_node;
  --queue.live;
  deferred_ -= positions_[node].is_deferred;
  while (queue.head < queue.slots.size() && queue.slots[queue.head] == no_node) ++queue.head;
  constexpr std::size_t slack = 8;
  if (queue.slots.size() > 2 * std::size_t{queue.live} + slack) compact(queue);
}

void Agenda::compact(Queue& queue) {
  std::erase(queue.slots, no_node);
  queue.head = 0;
  for (std::uint32_t i = 0; i < queue.live; ++i) positions_[queue.slots[i]].index = i;
}

std::size_t Agenda::slot_count() const {
  const bool only_first = queues_[0].live > 0 && deferred_ > 0 && deferred_ == queues_[1].live;
  return queues_[0].span() + (only_first ? 0 : queues_[1].span());
}

NodeId Agenda::slot(std::size_t index) const {
  const bool in_first = index < queues_[0].span();
  const Queue& queue = queues_[in_first ? 0 : 1];
  const NodeId node = queue.slots[queue.head + (in_first ? index : index - queues_[0].span())];
  return is_enabled(node) ? node : no_node;
}

}  // namespace orc::semantics
