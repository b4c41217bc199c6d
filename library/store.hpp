#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "library/describe.hpp"
#include "library/value.hpp"

namespace orc::library {

/// The state of one stateful site.
class Object {
 public:
  Object() = default;
  Object(const Object&) = default;
  Object& operator=(const Object&) = delete;
  virtual ~Object() = default;

  [[nodiscard]] virtual std::shared_ptr<Object> clone() const = 0;
  /// Must mention every value that the object holds.
  virtual void describe(Describer& describer) const = 0;
};

template <class State>
class CopyableObject : public Object {
 public:
  [[nodiscard]] std::shared_ptr<Object> clone() const override {
    return std::make_shared<State>(static_cast<const State&>(*this));
  }

 private:
  CopyableObject() = default;
  friend State;
};

/// All mutable objects. Copies of a store share each object until one of them changes it.
class Store {
 public:
  Value add(const Class& type, std::shared_ptr<Object> object);

  template <class State>
  [[nodiscard]] const State& read(const Value& object) const {
    return static_cast<const State&>(*objects_[object.handle()]);
  }

  template <class State>
  State& modify(const Value& object) {
    std::shared_ptr<Object>& slot = objects_[object.handle()];
    if (slot.use_count() > 1) slot = slot->clone();
    return static_cast<State&>(*slot);
  }

  /// Drops each object whose handle is not marked. Its handle will be used again.
  void sweep(const std::vector<bool>& reachable);

  /// One more than the greatest handle.
  [[nodiscard]] std::size_t capacity() const { return objects_.size(); }
  [[nodiscard]] std::size_t size() const { return objects_.size() - free_.size(); }

 private:
  std::vector<std::shared_ptr<Object>> objects_;
  std::vector<Handle> free_;
};

}  // namespace orc::library
