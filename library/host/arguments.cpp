// The conversions of arguments to Java's primitive types.

#include <fmt/core.h>

#include "grammar/unicode.hpp"
#include "library/host/classes.hpp"
#include "library/host/members.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"

namespace orc::library {

std::int32_t Args::int32(std::size_t i) const {
  return static_cast<std::int32_t>(int64(i));
}

std::int64_t Args::int64(std::size_t i) const {
  return low_bits((*this)[i]);
}

double Args::real(std::size_t i) const {
  return nearest_double((*this)[i]);
}

char16_t Args::character(std::size_t i) const {
  return code_unit_of((*this)[i]);
}

std::string Args::utf8(std::size_t i) const {
  return grammar::to_utf8(text(i));
}

std::size_t Args::natural(std::size_t i) const {
  if (int32(i) < 0) throw BadArgument(i, "an integer that is not negative");
  return static_cast<std::size_t>(int32(i));
}

std::size_t Args::index(std::size_t i, std::size_t size, std::string_view what) const {
  return checked_index(Value::integer(int32(i)), size, what);
}

std::size_t Args::gap(std::size_t i, std::size_t size, std::string_view what) const {
  return static_cast<std::size_t>(int32(i)) == size ? size : index(i, size, what);
}

Args::Range Args::range(std::size_t i, std::size_t size, std::string_view what) const {
  const int from = int32(i);
  const int to = int32(i + 1);
  if (from < 0 || from > to || static_cast<std::size_t>(to) > size)
    throw SiteError(fmt::format("{} of length {} has no range from {} to {}", what, size, from, to));
  return {static_cast<std::size_t>(from), static_cast<std::size_t>(to)};
}

}  // namespace orc::library
