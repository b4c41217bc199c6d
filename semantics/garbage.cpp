#include "semantics/garbage.hpp"

#include <boost/unordered/unordered_flat_set.hpp>

namespace orc::semantics {
namespace {

class Marker final : public library::Describer {
 public:
  explicit Marker(const Configuration& configuration)
      : futures(configuration.futures.capacity()),
        objects(configuration.store.capacity()),
        configuration_(configuration) {}

  void mark(const Node& node) {
    for (const Value& operand : operands_of(node.form)) value(operand);
    if (const Environment* environment = environment_of(node.form)) value(environment->as_value());
    if (const auto* pending = std::get_if<Pending>(&node.form)) {
      for (const Value& operand : pending->call.operands) value(operand);
    } else if (const auto* answered = std::get_if<Answered>(&node.form)) {
      value(answered->value.value_or(Value{}));
    } else if (const auto* frame = std::get_if<PruneFrame>(&node.form)) {
      value(Value::future(frame->variable));
    } else if (const auto* clock = std::get_if<ClockFrame>(&node.form)) {
      value(clock->awaited.key_comp().comparator);
      value(clock->time.value_or(Value{}));
    }
    while (!unvisited_.empty()) {
      const Value next = std::move(unvisited_.back());
      unvisited_.pop_back();
      visit(next);
    }
  }

  void value(const Value& value) override {
    ++work;
    if (is_unmarked(value)) unvisited_.push_back(value);
  }
  void number(std::int64_t /*n*/) override {}
  void bytes(std::string_view /*bytes*/) override {}
  void symbol(const void* /*address*/) override {}
  [[nodiscard]] bool is_waiting(CallId call) const override {
    return configuration_.pending(call) != nullptr;
  }
  void queued_call(CallId /*call*/) override {}
  void call_set(std::span<const CallId> /*calls*/) override {}

  std::vector<bool> futures;
  std::vector<bool> objects;
  std::size_t work = 0;

 private:
  static bool mark_once(std::vector<bool>& marks, std::size_t index) {
    if (marks[index]) return false;
    marks[index] = true;
    return true;
  }

  // A box with one reference is met only once, so only shared ones need remembering.
  bool is_unmarked(const Value& value) {
    if (is_unsettled(value)) return mark_once(futures, value.as_future());
    if (value.is(Kind::Object)) return mark_once(objects, value.handle());
    if (value.parts().empty()) return false;
    return !value.is_shared() || boxes_.insert(&value.as<library::Box>()).second;
  }

  void visit(const Value& reached) {
    if (reached.is(Kind::Future)) value(configuration_.futures[reached.as_future()].value);
    if (reached.is(Kind::Object)) configuration_.store.read<library::Object>(reached).describe(*this);
    for (const Value& part : reached.parts()) value(part);
  }

  const Configuration& configuration_;
  boost::unordered_flat_set<const library::Box*> boxes_;
  std::vector<Value> unvisited_;
};

}  // namespace

void collect_garbage(Configuration& configuration) {
  Marker marker(configuration);
  Tree& term = configuration.term;
  term.walk(Tree::top, [&](NodeId id) { marker.mark(term[id]); });
  configuration.futures.sweep(marker.futures, [&](NodeRef node) { return term.holds(node); });
  configuration.store.sweep(marker.objects);
  term.shrink();
  configuration.objects_at_collection = configuration.store.size();
  // Sweeping counts for only a part of its cost, or each round would allow more garbage than the last.
  const std::size_t swept =
      term.capacity() + configuration.futures.capacity() + configuration.store.capacity();
  configuration.work_of_collection = marker.work + swept / 8;
}

}  // namespace orc::semantics
