#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "verify/interner.hpp"
#include "verify/states/shapes.hpp"

namespace orc::verify {

/// Writes a configuration as bytes, for hashing and comparing. Equal bytes mean equal behaviour.
///
/// Parallel branches are sorted, and objects, futures, calls and closures are numbered as they are met,
/// so what is unreachable is left out. Each compound value is written as its number in a table that all
/// states share, so that large data takes no room in them.
class Encoder final : private library::Describer {
 public:
  explicit Encoder(const core::Program& program) : contents_(program), shapes_(contents_, symbols_) {}

  /// Valid until the next call.
  std::string_view encode(const semantics::Configuration& configuration);

  /// A hash of the configuration last encoded. Unlike the bytes, it never depends on the order of branches.
  [[nodiscard]] std::uint32_t shape() const {
    return static_cast<std::uint32_t>(shapes_.of(semantics::Tree::top));
  }

  /// How many nodes and values the last encoding went through.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  /// Numbers things in the order in which one encoding meets them.
  class Renumbering {
   public:
    void reset(std::size_t capacity);
    Interner::Entry number_of(std::size_t old);

   private:
    std::vector<std::uint32_t> numbers_;
    std::vector<std::size_t> numbered_;  ///< Often far fewer than the capacity.
  };

  /// A box whose number in the table is known. Holding it keeps its address from being used again.
  struct Known {
    library::Value box;
    std::uint32_t number;
  };
  using KnownBoxes = boost::unordered_flat_map<const library::Box*, Known>;

  /// A box whose parts are being written.
  struct OpenBox {
    library::Value box;
    std::size_t start;  ///< Of its bytes.
    std::size_t next_part;
    std::uint64_t renumbered;  ///< The count when it was opened.
    bool is_shared;
  };

  void write_term();
  void push_children(semantics::NodeId frame);
  void write_call(library::CallId call);
  void open(const library::Value& operand);
  void close();
  void write_reference(const library::Value& box, std::uint32_t number);
  void write_new_number(Renumbering& numbers, std::size_t old, const library::Value& value);

  void number(std::int64_t n) override;
  void bytes(std::string_view bytes) override;
  void symbol(const void* address) override { append_number(bytes_, symbols_.number_of(address)); }
  void value(const library::Value& value) override;
  [[nodiscard]] bool is_waiting(library::CallId call) const override {
    return configuration_->pending(call) != nullptr;
  }
  void queued_call(library::CallId call) override { write_call(call); }
  void call_set(std::span<const library::CallId> calls) override;

  Contents contents_;
  Symbols symbols_;
  Shapes shapes_;
  Interner table_;
  KnownBoxes plain_boxes_;  ///< Those with nothing renumbered inside, which mean the same in every state.

  const semantics::Configuration* configuration_ = nullptr;
  std::string bytes_;
  KnownBoxes other_boxes_;
  Symbols identities_;
  Renumbering objects_;
  Renumbering futures_;
  Renumbering calls_;
  std::uint64_t renumbered_ = 0;
  std::uint64_t work_ = 0;
  std::vector<library::Value> met_;  ///< Objects and futures, whose contents follow the term.
  std::vector<semantics::NodeId> unwritten_;
  std::vector<OpenBox> open_;
};

}  // namespace orc::verify
