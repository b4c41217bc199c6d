#pragma once

#include <cstdint>
#include <vector>

#include "verify/states/contents.hpp"
#include "verify/states/symbols.hpp"

namespace orc::verify {

/// Hashes each node of a term in a way that no renaming of objects, futures or calls, and no reordering
/// of parallel branches, can change. Sorting branches by shape is what makes symmetric states meet.
/// Equal shapes prove nothing: a collision can only keep two equal states apart.
class Shapes final : private library::Describer {
 public:
  Shapes(Contents& contents, Symbols& symbols) : contents_(contents), symbols_(symbols) {}

  void compute(const semantics::Configuration& configuration);
  [[nodiscard]] std::uint64_t of(semantics::NodeId node) const { return nodes_[node]; }
  /// The protected execution that owes this call its answer, or no_node.
  [[nodiscard]] semantics::NodeId execution_for(semantics::NodeId call) const { return executions_[call]; }

 private:
  void mix(std::uint64_t n);
  template <class Describe>
  std::uint64_t hash_of(Describe describe);
  std::uint64_t node_shape(semantics::NodeId id);
  std::uint64_t object_shape(const library::Value& object);

  void number(std::int64_t n) override { mix(static_cast<std::uint64_t>(n)); }
  void bytes(std::string_view bytes) override { mix(std::hash<std::string_view>{}(bytes)); }
  void symbol(const void* address) override { mix(symbols_.number_of(address)); }
  void value(const library::Value& operand) override;
  [[nodiscard]] bool is_waiting(library::CallId call) const override {
    return configuration_->pending(call) != nullptr;
  }
  void queued_call(library::CallId call) override;
  void call_set(std::span<const library::CallId> /*calls*/) override {}

  Contents& contents_;
  Symbols& symbols_;
  const semantics::Configuration* configuration_ = nullptr;
  std::vector<semantics::NodeId> order_;
  std::vector<std::uint64_t> nodes_;
  std::vector<std::uint64_t> objects_;
  std::vector<std::uint64_t> places_in_queues_;  ///< For each node.
  std::vector<semantics::NodeId> executions_;    ///< For each node.
  std::vector<std::pair<semantics::NodeId, semantics::NodeId>>
      uses_;  ///< A pruning, and a node that needs it.
  semantics::NodeId current_ = semantics::no_node;
  std::uint64_t hash_ = 0;
  int depth_ = 0;
  bool in_object_ = false;
};

}  // namespace orc::verify
