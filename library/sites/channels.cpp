// Channel, BoundedChannel and SyncChannel are one machine, with no bound, some bound and the bound 0.

#include <algorithm>
#include <limits>

#include "grammar/wording.hpp"
#include "library/data.hpp"
#include "library/inspection.hpp"
#include "library/sites/define.hpp"
#include "library/sites/queues.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {
namespace {

constexpr std::int64_t no_bound = std::numeric_limits<std::int64_t>::max();

struct ChannelState final : CopyableObject<ChannelState>, Inspectable {
  explicit ChannelState(std::int64_t slots) : bound(slots) {}

  [[nodiscard]] std::int64_t open_slots() const {
    return std::max<std::int64_t>(0, bound - static_cast<std::int64_t>(items.size()));
  }

  [[nodiscard]] std::int64_t surplus() const {
    return std::max<std::int64_t>(0, static_cast<std::int64_t>(items.size()) - bound);
  }

  Value take(Engine& engine) {
    Value item = items.pop();
    if (!writers.empty()) writers.answer_oldest(engine, Publish{});
    if (items.empty()) closers.release(engine);
    return item;
  }

  void describe(Describer& describer) const override {
    describer.number(bound);
    describer.number(closed ? 1 : 0);
    describer.number(static_cast<std::int64_t>(items.size()));
    for (const Value& item : items.items()) describer.value(item);
    readers.describe(describer);
    writers.describe(describer);
    closers.describe(describer);
  }

  void inspect(Inspection& inspection) const override {
    const auto held = items.items().first(items.size() - static_cast<std::size_t>(surplus()));
    const auto offered = items.items().subspan(held.size());
    inspection.say(held.empty() ? "empty" : "holds " + inspection.show(held));
    if (bound != no_bound && bound > 0)
      inspection.say(open_slots() == 0 ? "full" : grammar::counted(open_slots(), "free slot"));
    if (closed) inspection.say("closed");
    inspection.say_waiting(readers, "reader");
    inspection.say_waiting(writers, "writer");
    if (!offered.empty()) inspection.say("offered: " + inspection.show(offered));
    inspection.say_waiting(closers, "call", " for it to drain");
  }

  std::int64_t bound;
  bool closed = false;
  Fifo<Value> items;  ///< Those beyond the bound belong to the writers.
  CallQueue readers;
  CallQueue writers;
  CallSet closers;
};

Response get_now(Call& call) {
  if (state_of<ChannelState>(call).items.empty()) return Halt{};
  return Publish{modify_state<ChannelState>(call).take(call.engine)};
}

Response get_item(Call& call) {
  const auto& channel = state_of<ChannelState>(call);
  if (channel.closed || !channel.items.empty()) return get_now(call);
  return modify_state<ChannelState>(call).readers.enqueue(call);
}

Response get_all(Call& call) {
  std::vector<Value> items;
  while (!state_of<ChannelState>(call).items.empty())
    items.push_back(modify_state<ChannelState>(call).take(call.engine));
  return Publish{make_list(items)};
}

Response put_item(Call& call) {
  if (state_of<ChannelState>(call).closed) return Halt{};
  auto& channel = modify_state<ChannelState>(call);
  if (!channel.readers.empty()) {
    channel.readers.answer_oldest(call.engine, Publish{call.arguments[0]});
    return publish_signal();
  }
  const bool fits = channel.open_slots() > 0;
  channel.items.push(call.arguments[0]);
  return fits ? publish_signal() : channel.writers.enqueue(call);
}

Response put_now(Call& call) {
  const auto& channel = state_of<ChannelState>(call);
  return channel.readers.empty() && channel.open_slots() == 0 ? Halt{} : put_item(call);
}

Response close_now(Call& call) {
  if (state_of<ChannelState>(call).closed) return publish_signal();
  auto& channel = modify_state<ChannelState>(call);
  channel.closed = true;
  channel.readers.answer_all(call.engine, Halt{});
  return publish_signal();
}

Response close_and_drain(Call& call) {
  close_now(call);
  if (state_of<ChannelState>(call).items.empty()) return publish_signal();
  return modify_state<ChannelState>(call).closers.insert(call);
}

Response is_closed(Call& call) {
  return publish_boolean(state_of<ChannelState>(call).closed);
}
Response get_open(Call& call) {
  return publish_integer(state_of<ChannelState>(call).open_slots());
}
Response get_bound(Call& call) {
  return publish_integer(state_of<ChannelState>(call).bound);
}

std::vector<Site> sync_channel_methods() {
  return {stateful_site("get", "lambda() :: A", get_item),
          stateful_site("put", "lambda(A) :: Signal", put_item)};
}

std::vector<Site> channel_methods() {
  std::vector<Site> methods = sync_channel_methods();
  methods.push_back(stateful_site("getD", "lambda() :: A", get_now));
  methods.push_back(stateful_site("getAll", "lambda() :: List[A]", get_all));
  methods.push_back(stateful_site("close", "lambda() :: Signal", close_and_drain));
  methods.push_back(stateful_site("closeD", "lambda() :: Signal", close_now));
  methods.push_back(stateful_site("isClosed", "lambda() :: Boolean", is_closed));
  return methods;
}

std::vector<Site> bounded_channel_methods() {
  std::vector<Site> methods = channel_methods();
  methods.push_back(stateful_site("putD", "lambda(A) :: Signal", put_now));
  methods.push_back(stateful_site("getOpen", "lambda() :: Integer", get_open));
  methods.push_back(pure_site("getBound", {"lambda() :: Integer"}, get_bound));
  return methods;
}

Response new_channel(Call& call) {
  return publish_new<ChannelState>(call, channel_class(), no_bound);
}
Response new_sync_channel(Call& call) {
  return publish_new<ChannelState>(call, sync_channel_class(), 0);
}
Response new_bounded_channel(Call& call) {
  return publish_new<ChannelState>(call, bounded_channel_class(), count_argument(call, 0));
}

}  // namespace

const Class& channel_class() {
  static const Class type{.name = "Channel", .type_parameters = {"A"}, .methods = channel_methods()};
  return type;
}

const Class& bounded_channel_class() {
  static const Class type{
      .name = "BoundedChannel", .type_parameters = {"A"}, .methods = bounded_channel_methods()};
  return type;
}

const Class& sync_channel_class() {
  static const Class type{.name = "SyncChannel", .type_parameters = {"A"}, .methods = sync_channel_methods()};
  return type;
}

const Exports& channel_sites() {
  static const Exports sites{
      {"orc.lib.state.Channel",
       typed_site("Channel", Effect::Allocates, {"lambda[A]() :: Channel[A]"}, new_channel)},
      {"orc.lib.state.BoundedChannel",
       typed_site("BoundedChannel", Effect::Allocates, {"lambda[A](Integer) :: BoundedChannel[A]"},
                  new_bounded_channel)},
      {"orc.lib.state.SyncChannel",
       typed_site("SyncChannel", Effect::Allocates, {"lambda[A]() :: SyncChannel[A]"}, new_sync_channel)},
  };
  return sites;
}

}  // namespace orc::library
