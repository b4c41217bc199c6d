#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <vector>

#include "library/describe.hpp"
#include "semantics/configuration.hpp"

namespace orc::verify {

/// Small numbers for addresses, in the order in which they are met, so that nothing depends on where memory
/// lies.
class Symbols {
 public:
  std::uint32_t number_of(const void* address) { return numbers_.try_emplace(address, size()).first->second; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(numbers_.size()); }
  void clear() {
    if (!numbers_.empty()) numbers_.clear();
  }

 private:
  boost::unordered_flat_map<const void*, std::uint32_t> numbers_;
};

/// Everything about a resolved value but its parts, and but which object, future or box it is.
inline void describe_outside(const library::Value& value, library::Describer& describer) {
  using library::Kind;
  describer.number(static_cast<std::int64_t>(value.kind()));
  if (value.is(Kind::Closure)) {
    describer.number(value.as<semantics::Closure>().group->id);
  } else if (value.is(Kind::Future)) {
    describer.number(semantics::is_halted(value) ? -1 : static_cast<std::int64_t>(value.index()));
  } else if (!value.is(Kind::Internal)) {
    library::describe_head(value, describer);
  }
}

}  // namespace orc::verify
