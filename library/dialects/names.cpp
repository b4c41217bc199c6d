#include "library/dialects/names.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "grammar/dialect.hpp"

namespace orc::library {
namespace {

struct LibraryFile {
  std::string_view name;
  Editions editions;
};

constexpr auto old_preludes = std::to_array<LibraryFile>({
    {"dialects/2008.inc", in_2008},
    {"dialects/0.9.4.inc", in_094},
    {"dialects/0.9.8.inc", in_098},
});

constexpr auto old_library_files = std::to_array<LibraryFile>({
    {"inc/orc/list.inc", in_2008},
    {"prelude.inc", in_all},
    {"prelude/core.inc", from_094},
    {"prelude/data.inc", in_094},
    {"prelude/functional.inc", in_094},
    {"prelude/state.inc", in_098},
    {"prelude/idioms.inc", in_098},
    {"prelude/list.inc", from_094},
    {"prelude/text.inc", from_094},
    {"prelude/time.inc", from_094},
    {"prelude/util.inc", from_094},
});

/// The names that mean today what they meant then, with a space after each.
constexpr auto lasting_names = std::to_array<std::pair<Editions, std::string_view>>({
    {in_all, "- 0- * / % <= >= = /= ~ && || : Cell Ref each map append zip unzip compose "},
    {from_094,
     "** Semaphore Some None fst snd curry curry3 uncurry uncurry3 flip ignore while repeat fork collect "
     "reverse filter empty foldl foldr foldr1 length member merge mergeBy sort sortBy group groupBy range "
     "any all sum lines unlines words unwords UUID signals for "},
    {in_098,
     "Top Bot String Number Integer Boolean List Option ? := abs signum min max Counter Dictionary Interval "
     "Intervals constant defer defer2 ignore2 forkMap seq seqMap join joinMap alt altMap por pand head tail "
     "init last index foldl1 afold cfold concat take drop mergeUnique mergeUniqueBy sortUnique sortUniqueBy "
     "rangeBy product and or minimum maximum metronome Prompt upto fillArray takePubs "},
});

constexpr std::string_view fails_on_nil = "Reports an error on `[]`.";
constexpr std::string_view stops_quietly = "Stops quietly at the end of a short list.";
constexpr std::string_view on_two_tasks = "Takes two functions, not a list.";

constexpr auto changed_names = std::to_array<OldName>({
    {"let", in_all, "Let", "", "Let"},
    {"if", in_all, "Ift", "", "Ift"},
    {"error", from_094, "Error", "", "Error"},
    {"<", in_all, "<:", "", "<:"},
    {">", in_all, ":>", "", ":>"},
    {"+", in_all, "+", "Joins a string to any value as `cat` does."},
    {"floor", in_098, "Floor", "", "Floor"},
    {"ceil", in_098, "Ceil", "", "Ceil"},
    {"random", in_all, "Random", "", "Random"},
    {"urandom", from_094, "URandom", "", "URandom"},

    {"cat", in_all, "", "Joins the text of any number of values. It quotes no string, at any depth."},
    {"print", in_all, "Print", "Prints what `cat` gives.", "Print"},
    {"println", in_all, "Println", "Prints each value as a line, or an empty line for none.", "Println"},
    {"read", in_098, "Read", "Its type argument is that of its result.", "Read"},
    {"write", in_098, "Write", "", "Write"},
    {"parseInt", in_094, "", "The integer that a string spells; halts if there is none."},
    {"parseBool", in_094, "", R"(The Boolean for `"true"` or `"false"`; halts for any other string.)"},

    {"Buffer", in_2008, "Channel", "Has only `get` and `put`."},
    {"Buffer", in_094, "Channel",
     "Has `get`, `getnb`, `put` and `close`, which answers at once and drops the items that are left."},
    {"Buffer", in_098, "Channel"},
    {"BoundedBuffer", in_098, "BoundedChannel"},
    {"SyncChannel", in_all, "", "A channel whose `put` and `get` wait for each other."},
    {"Array", in_094, "Array", "Has `get(i)`, `set(i, v)`, `slice(from, to)` and `length()`."},
    {"Array", in_098, "Array", "As in 0.9.4, with `fill(v)` and the reference `a(i)`."},
    {"IArray", in_098, "Table"},
    {"Set", in_098, "", "Makes an empty `java.util.Set`."},
    {"Map", in_098, "", "Makes an empty `java.util.Map`."},
    {"Record", in_098, "", R"(`Record("a", 1, "b", 2)` is today's `{. a = 1, b = 2 .}`.)"},
    {"Null", in_094, "null", "A site that gives it."},
    {"Left", in_094, "", "A constructor with one slot, and its pattern."},
    {"Right", in_094, "", "Likewise."},
    {"swap", in_094, "swap", "Exchanges the halves of a pair."},

    {"Rtimer", in_all, "Rwait", "", "Rwait"},
    {"Rtimer.time", in_098, "Rtime", "Counts from 1970.", "realTimeSite"},
    {"Clock", from_094, "Rclock", "`Clock()` is `Rclock().time`."},
    {"Metronome", in_2008 | in_094, "metronome", "Takes no argument: the period is a second."},
    {"MetronomeT", in_094, "metronome"},
    {"Ltimer", in_2008, "Vawait", "Waits for this many units of logical time, and gives the new time."},
    {"Ltimer", from_094, "Vawait", "Waits for this many units of logical time, and gives a signal."},
    {"Ltimer.time", in_098, "Vtime", "Reads the clock under which `Ltimer.time` was evaluated.",
     "logicalTimeSite"},
    {"withLtimer", in_098, "Vclock", "Runs a function under a new logical clock, which starts at 0."},

    {"apply", from_094, "",
     "Calls a site or a function on the items of a list, of which there may be up to 16."},
    {"Thread", from_094, "", "Gives the site that it is given, because no site blocks the others."},
    {"const", in_094, "constant"},
    {"delay", in_094, "defer"},
    {"sequence", in_094, "seq"},
    {"until", in_094, "",
     "`until(p, f)(x)` publishes `x`, `f(x)` and so on, up to the first that passes `p`."},
    {"join", in_094, "join", "Gives a signal once all the functions have halted."},
    {"por", in_094, "por", on_two_tasks},
    {"pand", in_094, "pand", on_two_tasks},
    {"withLock", in_098, "withLock", "Passes on every publication, and releases when the function halts."},
    {"Or", in_2008, "", "`a || b`, as soon as either decides it."},
    {"And", in_2008, "", "`a && b`, as soon as either decides it."},

    {"All", in_2008, "all"},
    {"Exists", in_2008, "any"},
    {"rev", in_2008, "reverse"},
    {"foldl", in_2008, "foldl", "`foldl(f, list, start)` calls `f(item, result so far)`."},
    {"foldr", in_2008, "foldr", "`foldr(f, list, start)` does the same from the right."},
    {"index", in_094, "index", "Takes the position first."},
    {"take", in_094, "take", stops_quietly},
    {"drop", in_094, "drop", stops_quietly},
    {"head", in_094, "head", fails_on_nil},
    {"tail", in_094, "tail", fails_on_nil},
    {"init", in_094, "init", fails_on_nil},
    {"last", in_094, "last", fails_on_nil},
    {"foldl1", in_094, "foldl1", fails_on_nil},
});

constexpr auto renamed_members = std::to_array<OldMember>({
    {"getnb", "getD"},
    {"putnb", "putD"},
    {"closenb", "closeD"},
    {"readnb", "readD"},
    {"acquirenb", "acquireD"},
    {"snoopnb", "snoopD"},
});

bool was_renamed(const OldName& old) {
  return !old.today.empty() && old.today != old.name;
}

}  // namespace

Editions edition_of(const grammar::Dialect& dialect) {
  const auto* found = std::ranges::find(old_preludes, dialect.prelude, &LibraryFile::name);
  return found == old_preludes.end() ? 0 : found->editions;
}

std::span<const OldName> old_names() {
  static const std::vector<OldName> all = [] {
    std::vector<OldName> names(changed_names.begin(), changed_names.end());
    for (auto [editions, rest] : lasting_names) {
      for (; !rest.empty(); rest.remove_prefix(names.back().name.size() + 1)) {
        const std::string_view name = rest.substr(0, rest.find(' '));
        names.push_back({name, editions, name});
      }
    }
    return names;
  }();
  return all;
}

std::span<const OldMember> old_members() {
  return renamed_members;
}

std::optional<std::string_view> counterpart_of_member(std::string_view key) {
  for (const OldMember& member : renamed_members) {
    if (member.name == key) return member.today;
    if (member.today == key) return member.name;
  }
  return std::nullopt;
}

std::optional<std::string_view> todays_name(std::string_view old_name) {
  for (const OldName& old : changed_names)
    if (old.name == old_name && was_renamed(old)) return old.today;
  return std::nullopt;
}

std::optional<std::string_view> old_name_for(std::string_view today, const grammar::Dialect& dialect) {
  for (const OldName& old : changed_names)
    if (old.today == today && was_renamed(old) && (old.editions & edition_of(dialect)) != 0) return old.name;
  return std::nullopt;
}

bool is_part_of_prelude(std::string_view file, const grammar::Dialect& dialect) {
  const auto* found = std::ranges::find(old_library_files, file, &LibraryFile::name);
  return found != old_library_files.end() && (found->editions & edition_of(dialect)) != 0;
}

}  // namespace orc::library
