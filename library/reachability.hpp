#pragma once

// Finds the objects that can still be reached, for an engine that is about to sweep its store.

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

#include "library/store.hpp"

namespace orc::library {

class Reachability final : private Describer {
 public:
  using Observer = std::function<void(const Value&)>;

  /// `on_future` is told of each value of the kind Future, and may mark more. `on_object` is told of each
  /// object once.
  explicit Reachability(const Store& store, Observer on_future = {}, Observer on_object = {});
  ~Reachability() override;

  void mark(const Value& root);

  /// By handle.
  [[nodiscard]] const std::vector<bool>& objects() const { return objects_; }
  /// How many values it has looked at.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  void value(const Value& value) override;
  void number(std::int64_t /*n*/) override {}
  void bytes(std::string_view /*bytes*/) override {}
  void symbol(const void* /*address*/) override {}
  [[nodiscard]] bool is_waiting(CallId /*call*/) const override { return true; }
  void queued_call(CallId /*call*/) override {}
  void call_set(std::span<const CallId> /*calls*/) override {}
  bool is_new(const Value& value);

  struct Boxes;
  const Store& store_;
  Observer on_future_;
  Observer on_object_;
  std::vector<bool> objects_;
  std::unique_ptr<Boxes> boxes_;
  std::vector<Value> unvisited_;
  std::size_t work_ = 0;
  bool is_marking_ = false;
};

}  // namespace orc::library
