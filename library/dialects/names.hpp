#pragma once

// The names of the older libraries. Their preludes include today's files, so this table says what a program
// sees.

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace orc::grammar {
struct Dialect;
}

namespace orc::library {

/// A set of the older libraries.
using Editions = std::uint8_t;
constexpr Editions in_2008 = 1;
constexpr Editions in_094 = 2;
constexpr Editions in_098 = 4;
constexpr Editions from_094 = in_094 | in_098;
constexpr Editions in_all = in_2008 | from_094;

/// The one that the dialect's prelude declares; none for today's library.
Editions edition_of(const grammar::Dialect& dialect);

struct OldName {
  /// Of a variable, a type or both. `M.k` is a member of `M`, which a function of no arguments gives.
  std::string_view name;
  Editions editions;
  std::string_view today;        ///< What Orc 2.1 has in its place, if anything.
  std::string_view difference;   ///< From that, for the reference.
  std::string_view declared_as;  ///< In the prelude, if not as `name`.
};
std::span<const OldName> old_names();

struct OldMember {
  std::string_view name;
  std::string_view today;
};
/// The members that were renamed.
std::span<const OldMember> old_members();

/// Today's name for an old member, or the old name for one of today's.
std::optional<std::string_view> counterpart_of_member(std::string_view key);

/// Of a name that Orc 2.1 has under another name.
std::optional<std::string_view> todays_name(std::string_view old_name);
/// What the dialect calls a name of Orc 2.1, if it has it under another name.
std::optional<std::string_view> old_name_for(std::string_view today, const grammar::Dialect& dialect);

/// Whether the file was a part of the dialect's library, so that its prelude has declared all that it held.
bool is_part_of_prelude(std::string_view file, const grammar::Dialect& dialect);

/// A program that reaches the `reader` in its prelude runs as `Vclock(order) >> start() >> program`.
namespace root_clock {
constexpr std::string_view reader = "logicalNow";
constexpr std::string_view order = "LogicalTimeOrder";
constexpr std::string_view start = "startLogicalClock";
}  // namespace root_clock

}  // namespace orc::library
