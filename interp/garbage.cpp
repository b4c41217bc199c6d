#include "interp/garbage.hpp"

#include "library/reachability.hpp"

namespace orc::interp {
namespace {

void mark_tree(const Region& top, library::Reachability& reached) {
  std::vector<const Region*> regions{&top};
  while (!regions.empty()) {
    const Region& region = *regions.back();
    regions.pop_back();
    reached.mark(region.next);
    reached.mark(region.subject);
    if (const Clock* clock = region.own_clock.get()) {
      reached.mark(clock->awaited.key_comp().comparator);
      reached.mark(clock->time.value_or(Value{}));
      for (const auto& [time, task] : clock->awaited) reached.mark(time);
    }
    for (const Member& member : region.members) {
      if (!member.is_task) {
        regions.push_back(&static_cast<const Region&>(member));
        continue;
      }
      reached.mark(static_cast<const Task&>(member).continuation);
      reached.mark(static_cast<const Task&>(member).value);
    }
  }
}

}  // namespace

// Without a new object there can still be new garbage, but it cannot go on growing, so it is in no hurry.
bool Collector::is_due() const {
  const std::size_t objects = orchestra_.store().size();
  const int patience = objects > survivors_ ? 16 : 256;
  return objects > 0 && std::chrono::steady_clock::now() - last_end_ > patience * last_marking_;
}

void Collector::collect(std::span<const Value> stack) {
  const auto start = std::chrono::steady_clock::now();
  library::Reachability reached(orchestra_.store());
  for (const Value& value : stack) reached.mark(value);
  mark_tree(orchestra_.top(), reached);
  last_marking_ = std::chrono::steady_clock::now() - start;
  orchestra_.store().sweep(reached.objects());
  survivors_ = orchestra_.store().size();
  last_end_ = std::chrono::steady_clock::now();
}

}  // namespace orc::interp
