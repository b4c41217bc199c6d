#include "verify/judge/independence.hpp"

#include <algorithm>
#include <bit>
#include <boost/unordered/unordered_flat_map.hpp>

#include "library/reachability.hpp"
#include "semantics/consumer.hpp"
#include "semantics/transitions.hpp"
#include "verify/interner.hpp"
#include "verify/judge/node_describer.hpp"
#include "verify/judge/previews.hpp"
#include "verify/states/symbols.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

/// Gives equal bytes only for the very same values.
class Signer final : public NodeDescriber {
 public:
  void number(std::int64_t n) override { append_number(bytes_, static_cast<std::uint64_t>(n)); }
  void bytes(std::string_view bytes) override {
    append_number(bytes_, bytes.size());
    bytes_ += bytes;
  }
  void symbol(const void* address) override { append_number(bytes_, std::bit_cast<std::uintptr_t>(address)); }
  void value(const Value& value) override {
    describe_outside(value, *this);
    number(value.index());
    if (value.is(Kind::Future)) {
      append_number(bytes_, value.as_future());
    } else if (value.is(Kind::Method) && value.parts().front().is(Kind::Object)) {
      this->value(value.parts().front());
    } else if (value.is_boxed() && !value.is(Kind::String)) {
      symbol(&value.as<library::Box>());
    }
  }
  std::string take() && { return std::move(bytes_); }

 private:
  std::string bytes_;
};

/// The objects that some values and nodes can reach.
class Reach final : public NodeDescriber {
 public:
  explicit Reach(const Configuration& configuration)
      : followed_(configuration.futures.capacity()),
        reached_(configuration.store, [this, &configuration](const Value& future) {
          if (is_halted(future) || followed_[future.as_future()]) return;
          followed_[future.as_future()] = true;
          reached_.mark(configuration.futures[future.as_future()].value);
        }) {}

  void value(const Value& value) override { reached_.mark(value); }
  [[nodiscard]] const std::vector<bool>& objects() const { return reached_.objects(); }

 private:
  std::vector<bool> followed_;
  library::Reachability reached_;
};

/// The object on whose state a call works, if that is plain to see.
const Value* object_called(const Calling& call) {
  const Value* receiver = &receiver_in(call);
  if (receiver->is(Kind::Instance) && !receiver->parts().empty()) receiver = &receiver->parts().front();
  return receiver->is(Kind::Object) ? receiver : nullptr;
}

/// All of a configuration that might act while some enabled steps are held back. When in doubt, a node might.
class Activity {
 public:
  Activity(const Configuration& configuration, Contents& contents, std::span<const NodeId> held,
           bool loose_time)
      : configuration_(configuration), contents_(contents), loose_time_(loose_time) {
    std::vector<NodeId> waiting;
    tree_.walk(Tree::top, [&](NodeId id) {
      const Node& node = tree_[id];
      if (const auto* pruning = std::get_if<PruneFrame>(&node.form)) binders_[pruning->variable] = id;
      if (const auto* protection = std::get_if<ProtectedFrame>(&node.form))
        executions_[protection->caller] = id;
      if (!node.axiom) {
        if (!is_frame(node.form)) waiting.push_back(id);
      } else if (std::ranges::find(held, id) == held.end() && !only_shows(id)) {
        activate(id);
      }
    });
    const auto wakes = [&](NodeId id) {
      const bool does = may_wake(tree_[id]);
      if (does) activate(id);
      return does;
    };
    while (std::erase_if(waiting, wakes) > 0) continue;
  }

  /// Whether it can kill the step, answer in its place, or touch an object that the step touches.
  [[nodiscard]] bool bears_on(NodeId id) const {
    for (NodeId frame = tree_[id].parent; frame != Tree::top; frame = tree_[frame].parent) {
      if (is_active_[frame] && tree_[frame].is<PruneFrame>()) return true;
    }
    if (tree_[id].axiom == Rule::Publish) return is_active_[consumer_of(tree_, id)];
    const std::optional<library::Effect> effect = effect_at(configuration_, id);
    if (!effect || effect == library::Effect::Executes) return false;
    Reach touched(configuration_);
    for (const Value& operand : operands_of(tree_[id].form)) touched.value(operand);
    for (std::size_t handle = 0; handle < touched.objects().size(); ++handle) {
      if (touched.objects()[handle] && reach_.objects()[handle]) return true;
    }
    return false;
  }

 private:
  // It starts nothing, since each `;` around it is gone with it.
  [[nodiscard]] bool only_shows(NodeId id) const {
    return publishes_result(tree_, id) && !library::shows_state(std::get<Publishing>(tree_[id].form).value);
  }

  void activate(NodeId id) {
    for (; id != Tree::top && !is_active_[id]; id = tree_[id].parent) {
      is_active_[id] = true;
      contents_.describe(configuration_, tree_[id], reach_);
    }
  }

  [[nodiscard]] bool may_wake(const Node& node) const {
    const auto* pending = std::get_if<Pending>(&node.form);
    if (pending == nullptr) {
      return std::ranges::any_of(operands_of(node.form), [&](const Value& operand) {
        return is_unsettled(operand) && is_active_in(binders_, operand.as_future());
      });
    }
    if (pending->on == Pending::On::Timer) return loose_time_;
    if (pending->on == Pending::On::Execution) return is_active_in(executions_, pending->id);
    const Value* object = pending->on == Pending::On::Site ? object_called(pending->call) : nullptr;
    return object == nullptr || reach_.objects()[object->handle()];
  }

  using Frames = boost::unordered_flat_map<std::uint64_t, NodeId>;
  [[nodiscard]] bool is_active_in(const Frames& frames, std::uint64_t key) const {
    const auto frame = frames.find(key);
    return frame == frames.end() || is_active_[frame->second];
  }

  const Configuration& configuration_;
  const Tree& tree_ = configuration_.term;
  Contents& contents_;
  bool loose_time_;
  std::vector<bool> is_active_ = std::vector<bool>(tree_.capacity());
  Reach reach_{configuration_};
  Frames binders_;     ///< By their variable.
  Frames executions_;  ///< By their caller.
};

/// Whether two steps plainly race with each other.
bool are_rivals(const Tree& tree, NodeId a, NodeId b) {
  if (a == b) return true;
  if (tree[a].axiom != tree[b].axiom) return false;
  if (tree[a].axiom == Rule::Publish) return consumer_of(tree, a) == consumer_of(tree, b);
  if (tree[a].axiom != Rule::CallSite) return false;
  const Value* first = object_called(std::get<Calling>(tree[a].form));
  const Value* second = object_called(std::get<Calling>(tree[b].form));
  return first != nullptr && second != nullptr && first->identical(*second);
}

}  // namespace

Independence::Independence(const core::Program& program, bool loose_time)
    : contents_(program),
      loose_time_(loose_time),
      has_virtual_clocks_(std::ranges::any_of(program.terms, [](const core::Term& term) {
        return std::holds_alternative<core::Clock>(term.form);
      })) {}

std::vector<NodeId> Independence::persistent_among(const Configuration& configuration,
                                                   std::span<const NodeId> silent) {
  constexpr int most_attempts = 6;
  std::vector<NodeId> untried(silent.begin(), silent.end());
  for (int attempt = 0; attempt < most_attempts && !untried.empty() && !has_virtual_clocks_; ++attempt) {
    // The newest steps and the oldest in turn, since those that are not independent pile up at the front.
    const NodeId seed = attempt % 2 == 0 ? untried.back() : untried.front();
    const auto is_rival = [&](NodeId id) { return are_rivals(configuration.term, seed, id); };
    std::vector<NodeId> held;
    std::ranges::copy_if(untried, std::back_inserter(held), is_rival);
    std::erase_if(untried, is_rival);
    const Activity others(configuration, contents_, held, loose_time_);
    if (std::ranges::none_of(held, [&](NodeId id) { return others.bears_on(id); })) return held;
  }
  return {};
}

std::string Independence::signature(const Configuration& configuration, NodeId node) {
  const Tree& tree = configuration.term;
  Signer signer;
  if (!is_frame(tree[node].form)) {
    for (bool is_alone = true; is_alone; node = tree[node].parent) {
      contents_.describe(configuration, tree[node], signer);
      const Node& frame = tree[tree[node].parent];
      is_alone =
          frame.first_child == frame.last_child && (frame.is<SequenceFrame>() || frame.is<OtherwiseFrame>());
    }
  }
  signer.number(-1);
  signer.number(node);
  return std::move(signer).take();
}

}  // namespace orc::verify
