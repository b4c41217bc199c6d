#include "library/inspection.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/wording.hpp"
#include "library/class.hpp"
#include "library/data.hpp"
#include "library/error.hpp"
#include "library/sites/queues.hpp"

namespace orc::library {
namespace {

/// Counts the calls that a CallQueue or a CallSet describes.
class CallCensus final : public Describer {
 public:
  explicit CallCensus(const StateView& view) : view_(view) {}

  [[nodiscard]] std::size_t waiting() const { return waiting_; }
  [[nodiscard]] std::size_t killed() const { return killed_; }

 private:
  void number(std::int64_t n) override { killed_ += static_cast<std::size_t>(n < 0 ? -n - 1 : n); }
  void bytes(std::string_view /*bytes*/) override {}
  void symbol(const void* /*address*/) override {}
  void value(const Value& /*value*/) override {}
  [[nodiscard]] bool is_waiting(CallId call) const override { return view_.is_waiting(call); }
  void queued_call(CallId /*call*/) override { ++waiting_; }
  void call_set(std::span<const CallId> calls) override {
    waiting_ += static_cast<std::size_t>(std::ranges::count_if(calls, view_.is_waiting));
  }

  const StateView& view_;
  std::size_t waiting_ = 0;
  std::size_t killed_ = 0;
};

std::string who_waits(std::size_t count, std::string_view noun) {
  return grammar::counted(count, noun) + (count == 1 ? " waits" : " wait");
}

std::string text_of_host_object(const Value& object, const Store& store) {
  constexpr std::size_t limit = 120;
  if (!object.object_class().text) return {};
  try {
    return write_briefly(object, store, limit);
  } catch (const SiteError& error) {
    return fmt::format("cannot be shown: {}", error.what());
  }
}

}  // namespace

std::string Inspection::show(const Value& value) const {
  try {
    return view_.show ? view_.show(value) : write_briefly(value, view_.store);
  } catch (const SiteError&) {
    return describe_kind(value);
  }
}

std::string Inspection::show(std::span<const Value> items) const {
  std::vector<std::string> shown;
  for (const Value& item : items.first(std::min(items.size(), most_items))) shown.push_back(show(item));
  if (items.size() <= most_items) return fmt::format("[{}]", fmt::join(shown, ", "));
  return fmt::format("[{}, …] ({} in all)", fmt::join(shown, ", "), items.size());
}

std::size_t Inspection::count_waiting(const CallSet& calls) const {
  CallCensus census(view_);
  calls.describe(census);
  return census.waiting();
}

void Inspection::say_waiting(const CallQueue& calls, std::string_view noun) {
  CallCensus census(view_);
  calls.describe(census);
  if (census.waiting() > 0) say(who_waits(census.waiting(), noun));
  if (census.killed() == 0) return;
  say(grammar::counted(census.killed(), fmt::format("killed {}", noun)) +
      (census.killed() == 1 ? " holds a place" : " hold places"));
}

void Inspection::say_waiting(const CallSet& calls, std::string_view noun, std::string_view purpose) {
  if (const std::size_t count = count_waiting(calls); count > 0) say(who_waits(count, noun).append(purpose));
}

std::string state_in_words(const Value& object, const StateView& view) {
  const auto* inspectable = dynamic_cast<const Inspectable*>(&view.store.read<Object>(object));
  if (inspectable == nullptr) return text_of_host_object(object, view.store);
  Inspection inspection(view);
  inspectable->inspect(inspection);
  return fmt::format("{}", fmt::join(inspection.facts(), "; "));
}

}  // namespace orc::library
