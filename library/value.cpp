#include "library/value.hpp"

namespace orc::library {

// A list of a million cells must not need a million stack frames, so the dead boxes
// form a stack of their own, linked through the counts that they no longer need.
void Value::destroy(Box* box) {
  while (box != nullptr) {
    const std::unique_ptr<Box> dead(box);
    box = std::bit_cast<Box*>(dead->references_);
    for (Value& part : dead->parts()) {
      if (!part.is_boxed()) continue;
      Box* inner = part.box();
      part.head_ = 0;
      // Its parts are read next, and may lie in another cache line than its count.
      __builtin_prefetch(reinterpret_cast<const char*>(inner) + (2 * sizeof(Box)));
      if (--inner->references_ == 0)
        inner->references_ = std::bit_cast<std::uintptr_t>(std::exchange(box, inner));
    }
  }
}

}  // namespace orc::library
