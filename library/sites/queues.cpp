#include "library/sites/queues.hpp"

#include <algorithm>

namespace orc::library {
namespace {

/// Looking for killed calls only after a queue has doubled makes the search cost a constant for each call.
std::size_t next_search(std::size_t size) {
  return 2 * size + 4;
}

}  // namespace

Wait CallQueue::enqueue(const Call& call) {
  if (places_.size() >= merge_at_) merge_killed(call.engine);
  places_.push({.call = call.id});
  return {};
}

void CallQueue::merge_killed(const Engine& engine) {
  const std::span<Place> places = places_.items();
  std::size_t kept = 0;
  for (Place place : places) {
    if (place.killed == 0 && !engine.is_waiting(place.call)) place.killed = 1;
    if (place.killed > 0 && kept > 0 && places[kept - 1].killed > 0) {
      places[kept - 1].killed += place.killed;
    } else {
      places[kept++] = place;
    }
  }
  places_.keep_first(kept);
  merge_at_ = next_search(places_.size());
}

void CallQueue::answer_oldest(Engine& engine, Answer answer) {
  if (places_.front().killed > 1) {
    --places_.front().killed;
    return;
  }
  const Place oldest = places_.pop();
  if (oldest.killed == 0) engine.answer(oldest.call, std::move(answer));
}

void CallQueue::answer_all(Engine& engine, const Answer& answer) {
  const Fifo<Place> all = std::exchange(places_, {});
  for (const Place& place : all.items())
    if (place.killed == 0) engine.answer(place.call, answer);
}

// Each live call follows the number of killed calls just before it. The number after the last is negated.
void CallQueue::describe(Describer& describer) const {
  std::int64_t killed = 0;
  for (const Place& place : places_.items()) {
    if (place.killed == 0 && describer.is_waiting(place.call)) {
      describer.number(std::exchange(killed, 0));
      describer.queued_call(place.call);
    } else {
      killed += std::max<std::int64_t>(place.killed, 1);
    }
  }
  describer.number(-killed - 1);
}

bool CallSet::any_waiting(const Describer& describer) const {
  return std::any_of(calls_.begin(), calls_.end(), [&](CallId call) { return describer.is_waiting(call); });
}

Wait CallSet::insert(const Call& call) {
  if (calls_.size() >= prune_at_) {
    std::erase_if(calls_, [&](CallId other) { return !call.engine.is_waiting(other); });
    prune_at_ = next_search(calls_.size());
  }
  calls_.push_back(call.id);
  return {};
}

void CallSet::release(Engine& engine, const Value& value) {
  if (calls_.empty()) return;
  for (const CallId call : std::exchange(calls_, {})) engine.answer(call, Publish{value});
}

}  // namespace orc::library
