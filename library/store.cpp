#include "library/store.hpp"

#include <utility>

namespace orc::library {

Value Store::add(const Class& type, std::shared_ptr<Object> object) {
  if (free_.empty()) {
    objects_.push_back(std::move(object));
    return Value::object(type, static_cast<Handle>(objects_.size() - 1));
  }
  const Handle handle = free_.back();
  free_.pop_back();
  objects_[handle] = std::move(object);
  return Value::object(type, handle);
}

void Store::sweep(const std::vector<bool>& reachable) {
  for (Handle handle = 0; handle < objects_.size(); ++handle) {
    if (objects_[handle] == nullptr || (handle < reachable.size() && reachable[handle])) continue;
    objects_[handle].reset();
    free_.push_back(handle);
  }
}

}  // namespace orc::library
