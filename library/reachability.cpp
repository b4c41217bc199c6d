#include "library/reachability.hpp"

#include <boost/unordered/unordered_flat_set.hpp>

namespace orc::library {

struct Reachability::Boxes : boost::unordered_flat_set<const Box*> {};

Reachability::Reachability(const Store& store, Observer on_future, Observer on_object)
    : store_(store),
      on_future_(std::move(on_future)),
      on_object_(std::move(on_object)),
      objects_(store.capacity()),
      boxes_(std::make_unique<Boxes>()) {}

Reachability::~Reachability() = default;

void Reachability::mark(const Value& root) {
  value(root);
  if (std::exchange(is_marking_, true)) return;
  while (!unvisited_.empty()) {
    const Value next = std::move(unvisited_.back());
    unvisited_.pop_back();
    if (next.is(Kind::Future)) on_future_(next);
    if (next.is(Kind::Object)) store_.read<Object>(next).describe(*this);
    for (const Value& part : next.parts()) value(part);
  }
  is_marking_ = false;
}

void Reachability::value(const Value& value) {
  ++work_;
  if (is_new(value)) unvisited_.push_back(value);
}

// A box with one reference is met only once, so only shared ones need remembering.
bool Reachability::is_new(const Value& value) {
  if (value.is(Kind::Future)) return static_cast<bool>(on_future_);
  if (value.is(Kind::Object)) {
    if (objects_[value.handle()]) return false;
    objects_[value.handle()] = true;
    if (on_object_) on_object_(value);
    return true;
  }
  return !value.parts().empty() && (!value.is_shared() || boxes_->insert(&value.as<Box>()).second);
}

}  // namespace orc::library
