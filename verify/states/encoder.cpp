#include "verify/states/encoder.hpp"

#include <algorithm>

namespace orc::verify {

using namespace semantics;

void Encoder::Renumbering::reset(std::size_t capacity) {
  for (const std::size_t old : numbered_) numbers_[old] = 0;
  numbered_.clear();
  if (numbers_.size() < capacity) numbers_.resize(capacity);
}

Interner::Entry Encoder::Renumbering::number_of(std::size_t old) {
  const bool is_new = numbers_[old] == 0;
  if (is_new) {
    numbered_.push_back(old);
    numbers_[old] = static_cast<std::uint32_t>(numbered_.size());
  }
  return {numbers_[old], is_new};
}

std::string_view Encoder::encode(const Configuration& configuration) {
  constexpr std::size_t most_boxes_remembered = std::size_t{1} << 18U;
  if (plain_boxes_.size() > most_boxes_remembered) plain_boxes_.clear();
  configuration_ = &configuration;
  bytes_.clear();
  objects_.reset(configuration.store.capacity());
  futures_.reset(configuration.futures.capacity());
  calls_.reset(configuration.term.capacity());
  work_ = 0;

  if (contents_.time_matters()) number(configuration.now);
  shapes_.compute(configuration);
  write_term();
  // Describing one can meet more, so the end moves.
  for (std::size_t next = 0; next != met_.size();) {
    const Value holder = met_[next++];
    if (holder.is(Kind::Object)) {
      configuration.store.read<library::Object>(holder).describe(*this);
    } else {
      value(configuration.futures[holder.as_future()].value);
    }
  }
  met_.clear();
  identities_.clear();
  if (!other_boxes_.empty()) other_boxes_.clear();
  return bytes_;
}

// A protected execution is written as if it were inside the call that waits for it, so the two stay together.
void Encoder::write_term() {
  const Tree& tree = configuration_->term;
  for (unwritten_ = {Tree::top}; !unwritten_.empty(); ++work_) {
    const NodeId id = unwritten_.back();
    unwritten_.pop_back();
    contents_.describe(*configuration_, tree[id], *this);
    if (is_frame(tree[id].form)) {
      push_children(id);
    } else if (shapes_.execution_for(id) != no_node) {
      unwritten_.push_back(shapes_.execution_for(id));
    } else if (const auto* pending = std::get_if<Pending>(&tree[id].form)) {
      write_call(pending->id);
    }
  }
}

void Encoder::push_children(NodeId frame) {
  const Tree& tree = configuration_->term;
  const std::ptrdiff_t first = std::ssize(unwritten_);
  for (NodeId child = tree[frame].first_child; child != no_node; child = tree[child].next) {
    const auto* protection = std::get_if<ProtectedFrame>(&tree[child].form);
    if (protection == nullptr || !is_waiting(protection->caller)) unwritten_.push_back(child);
  }
  const std::ptrdiff_t count = std::ssize(unwritten_) - first;
  number(count);
  const auto by_shape = [&](NodeId a, NodeId b) { return shapes_.of(a) < shapes_.of(b); };
  if (count > 1) std::stable_sort(unwritten_.begin() + first, unwritten_.end(), by_shape);
}

void Encoder::write_call(CallId call) {
  append_number(bytes_, calls_.number_of(node_of(call)).id);
}

void Encoder::call_set(std::span<const CallId> calls) {
  std::vector<std::uint32_t> numbers;
  for (const CallId call : calls) {
    if (is_waiting(call)) numbers.push_back(calls_.number_of(node_of(call)).id);
  }
  std::ranges::sort(numbers);
  for (const std::uint32_t each : numbers) append_number(bytes_, each);
  number(0);
}

void Encoder::number(std::int64_t n) {
  // The sign goes into the lowest bit, so that small negative numbers are short too.
  const auto bits = static_cast<std::uint64_t>(n);
  append_number(bytes_, n < 0 ? ~(bits << 1U) : bits << 1U);
}

void Encoder::bytes(std::string_view bytes) {
  append_number(bytes_, bytes.size());
  bytes_ += bytes;
}

// Without recursion, as data may be as deep as memory allows.
void Encoder::value(const Value& value) {
  open(value);
  while (!open_.empty()) {
    OpenBox& innermost = open_.back();
    const std::span<const Value> parts = innermost.box.parts();
    if (innermost.next_part < parts.size()) {
      open(parts[innermost.next_part++]);
    } else {
      close();
    }
  }
}

void Encoder::open(const Value& operand) {
  ++work_;
  const bool is_shared = operand.is_shared() || operand.is(Kind::Future);
  // In another state a future may have settled to something else, so what holds it is not plain.
  if (operand.is(Kind::Future)) ++renumbered_;
  Value value = configuration_->futures.resolve(operand);
  if (!value.is_boxed()) {
    describe_outside(value, *this);
    if (value.is(Kind::Object)) write_new_number(objects_, value.handle(), value);
    if (is_unsettled(value)) write_new_number(futures_, value.as_future(), value);
    return;
  }
  const auto* box = &value.as<library::Box>();
  if (const auto plain = plain_boxes_.find(box); plain != plain_boxes_.end())
    return write_reference(value, plain->second.number);
  if (const auto other = other_boxes_.find(box); other != other_boxes_.end()) {
    ++renumbered_;
    return write_reference(value, other->second.number);
  }
  const std::size_t start = bytes_.size();
  const std::uint64_t renumbered = renumbered_;
  describe_outside(value, *this);
  if (value.is(Kind::Closure) || (!value.is(Kind::Internal) && library::has_identity(value))) {
    ++renumbered_;
    append_number(bytes_, identities_.number_of(box));
  }
  open_.push_back({std::move(value), start, 0, renumbered, is_shared});
}

void Encoder::close() {
  const OpenBox done = std::move(open_.back());
  open_.pop_back();
  const std::uint32_t number = table_.intern(std::string_view(bytes_).substr(done.start)).id;
  bytes_.resize(done.start);
  write_reference(done.box, number);
  const bool is_plain = done.renumbered == renumbered_;
  if (is_plain || done.is_shared)
    (is_plain ? plain_boxes_ : other_boxes_).emplace(&done.box.as<library::Box>(), Known{done.box, number});
}

// An unboxed value starts with its kind, which is never negative.
void Encoder::write_reference(const Value& box, std::uint32_t number) {
  this->number(-1 - std::int64_t{number});
  if (box.is(Kind::Closure)) append_number(bytes_, box.index());
}

void Encoder::write_new_number(Renumbering& numbers, std::size_t old, const Value& value) {
  ++renumbered_;
  const auto [number, is_new] = numbers.number_of(old);
  append_number(bytes_, number);
  if (is_new) met_.push_back(value);
}

}  // namespace orc::verify
