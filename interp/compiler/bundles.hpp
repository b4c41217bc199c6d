#pragma once

// A task that leaves the stack takes its live registers along, so few may be live at once, however many
// variables are in scope. Each run of variables is packed into a bundle, and so is each run of bundles.

#include <unordered_map>

#include "interp/compiler/assembler.hpp"

namespace orc::interp {

constexpr std::uint32_t bundle_size = 64;

class Bundles {
 public:
  explicit Bundles(Assembler& out) : out_(out) {}

  /// The register holds a variable from here on. This may take registers for bundles.
  void hold(Register variable) { add(variable, 0, count()); }
  [[nodiscard]] std::size_t count() const { return held_.size(); }
  /// Ends the scope of all that came after the first `count`.
  void release_from(std::size_t count);

  [[nodiscard]] bool is_packed(Register variable) const { return slots_.contains(variable); }
  /// Copies a variable from where it is now.
  void load(Register variable, Register to);

 private:
  struct Held {
    Register holder;
    std::uint32_t level;  ///< 0 for a variable, 1 for a bundle of variables, and so on.
    std::uint32_t run;    ///< How many of its level are not packed yet, with itself.
    std::size_t below;    ///< The `count` just after the previous one that is not packed.
  };
  struct Slot {
    Register bundle;
    std::uint32_t index;
  };

  void add(Register holder, std::uint32_t level, std::size_t below);
  /// The registers of the last run, and what is below it.
  [[nodiscard]] std::pair<std::vector<Register>, std::size_t> last_run() const;

  Assembler& out_;
  std::vector<Held> held_;
  std::unordered_map<Register, Slot> slots_;
};

}  // namespace orc::interp
