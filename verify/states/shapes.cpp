#include "verify/states/shapes.hpp"

#include <ranges>

namespace orc::verify {

using namespace semantics;

// Children come before their parent, a protected execution before its call,
// and the frame of a pruning before the uses of its variable.
void Shapes::compute(const Configuration& configuration) {
  configuration_ = &configuration;
  const Tree& tree = configuration.term;
  nodes_.assign(tree.capacity(), 0);
  places_in_queues_.assign(tree.capacity(), 0);
  objects_.assign(configuration.store.capacity(), 0);
  executions_.assign(tree.capacity(), no_node);
  uses_.clear();
  order_.clear();
  tree.walk(Tree::top, [&](NodeId id) { order_.push_back(id); });
  for (const NodeId id : std::views::reverse(order_)) nodes_[id] = node_shape(id);
  // Prunings that are alike inside can still be told apart by who waits for them.
  for (const auto& [pruning, user] : uses_) nodes_[pruning] += nodes_[user];
}

void Shapes::mix(std::uint64_t n) {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  hash_ = (hash_ + n + 1) * golden_ratio;
  hash_ ^= hash_ >> 29U;
}

template <class Describe>
std::uint64_t Shapes::hash_of(Describe describe) {
  const std::uint64_t outer = std::exchange(hash_, 0);
  describe();
  return std::exchange(hash_, outer);
}

std::uint64_t Shapes::node_shape(NodeId id) {
  const Tree& tree = configuration_->term;
  current_ = id;
  const auto* protection = std::get_if<ProtectedFrame>(&tree[id].form);
  if (protection != nullptr && is_waiting(protection->caller)) executions_[node_of(protection->caller)] = id;
  std::uint64_t children = executions_[id] == no_node ? 0 : nodes_[executions_[id]];
  for (NodeId child = tree[id].first_child; child != no_node; child = tree[child].next)
    children += nodes_[child];
  return hash_of([&] {
    contents_.describe(*configuration_, tree[id], *this);
    mix(places_in_queues_[id]);
    mix(children);
  });
}

// Only the first levels of data are looked at, so that large data costs little.
void Shapes::value(const Value& operand) {
  constexpr int deepest = 4;
  constexpr std::size_t widest = 8;
  const Value value = configuration_->futures.resolve(operand);
  describe_outside(value, *this);
  if (value.is(Kind::Closure)) mix(value.index());
  if (value.is(Kind::Object) && !in_object_) mix(object_shape(value));
  if (is_unsettled(value)) {
    const NodeId frame = configuration_->futures[value.as_future()].frame;
    if (frame != no_node && frame != current_) {
      mix(nodes_[frame]);
      uses_.emplace_back(frame, current_);
    }
  }
  if (!value.is_boxed() || depth_ == deepest) return;
  ++depth_;
  for (const Value& part : value.parts() | std::views::take(widest)) this->value(part);
  --depth_;
}

std::uint64_t Shapes::object_shape(const Value& object) {
  if (objects_[object.handle()] != 0) return objects_[object.handle()];
  const int depth = std::exchange(depth_, 0);
  in_object_ = true;
  objects_[object.handle()] =
      hash_of([&] { configuration_->store.read<library::Object>(object).describe(*this); });
  in_object_ = false;
  depth_ = depth;
  return objects_[object.handle()];
}

void Shapes::queued_call(CallId call) {
  mix(0);
  places_in_queues_[node_of(call)] = hash_;
}

}  // namespace orc::verify
