#pragma once

#include <cstdint>
#include <vector>

namespace orc::interp {

/// Register 0 holds the function that is running, and its arguments follow.
using Register = std::uint32_t;
/// The number of an instruction in its function.
using Address = std::uint32_t;

/// Which registers of a function are live where. Control moves forwards and scopes nest, so a register is
/// live only if its next access is a reading.
class Liveness {
 public:
  // Accesses are noted in the order of the code, with an instruction's readings first.
  void note_reading(Register source, Address at);
  void note_writing(Register target, Address at);

  /// The registers whose next access from `from` on is a reading before `limit`. The time grows with their
  /// number, and hardly with the size of the function.
  [[nodiscard]] std::vector<Register> live(Address from, Address limit) const;

 private:
  /// From just after one access of a register up to the next, which reads it.
  struct Stretch {
    Register source;
    Address first;
    Address reading;
  };

  void build_index() const;

  std::vector<Address> after_last_access_;  ///< By register.
  std::vector<Stretch> stretches_;          ///< In the order of their readings.
  /// A segment tree over the addresses, made on first use. A node lists the stretches that cover it.
  mutable std::vector<std::vector<std::uint32_t>> index_;
};

}  // namespace orc::interp
