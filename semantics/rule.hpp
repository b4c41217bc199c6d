#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace orc::semantics {

// Every rule, under the name that it has in traces and in docs/semantics.md, and what a trace says of it.
// clang-format off
#define ORC_SEMANTICS_RULES(X) \
  X(Publish, "a value is published") \
  X(Starve, "what needs a halted variable, ⊥, halts too") \
  X(Error, "a run-time error is reported, and only its own call halts") \
  X(CallFunction, "a function's body starts at once, without waiting for the arguments") \
  X(CallRecord, "a call of a record goes to its `apply` member") \
  X(CallSite, "a site is called, once all its arguments are values; ?k awaits the response") \
  X(CallError, "the target cannot take this call") \
  X(Respond, "the response to call k arrives") \
  X(RespondHalt, "the site says that call k will never publish") \
  X(Member, "a member is looked up") \
  X(IfTrue, "the test is true") \
  X(IfFalse, "the test is false") \
  X(IfError, "the test is not a Boolean, so neither branch runs") \
  X(GuardHalt, "the guard halted, so the next clause is tried") \
  X(GuardError, "the guard is not a Boolean, so the next clause is tried") \
  X(MatchSucceed, "the values match the patterns") \
  X(MatchFail, "a value does not match its pattern, or will never come") \
  X(Par, "one branch of | takes a step") \
  X(SeqStep, "the left side of >x> takes a step") \
  X(SeqSpawn, "the left side of >x> publishes, which starts a copy of the right side") \
  X(PruneLeft, "the left side of <x< takes a step") \
  X(PruneRight, "the right side of <x< takes a step") \
  X(PruneBind, "the first value from the right side of <x< is bound to x, and that side is killed") \
  X(PruneHalt, "the right side of <x< halted without a value, so x is halted: ⊥") \
  X(OtherwiseStep, "the left side of ; takes a step") \
  X(OtherwisePublish, "the left side of ; publishes, so the right side will never run") \
  X(OtherwiseHalt, "the left side of ; halted without a value, so the right side starts") \
  X(ProtectedStep, "a protected execution takes a step") \
  X(ProtectedReturn, "the first value of a protected execution answers its call") \
  X(ProtectedDrop, "a value of a protected execution is dropped, as no call waits for it") \
  X(ProtectedHalt, "a protected execution halted without a value, and so will its call") \
  X(ClockStart, "a virtual clock starts, with no time yet") \
  X(ClockError, "the clock was given no comparator") \
  X(ClockStep, "the scope of a virtual clock takes a step") \
  X(ClockAdvance, "all in a clock's scope is quiescent, so it moves to the earliest awaited time") \
  X(TimePass, "nothing else can move, so time passes until the next timer is due")
// clang-format on

#define ORC_RULE_ENUMERATOR(name, summary) name,
enum class Rule : std::uint8_t { ORC_SEMANTICS_RULES(ORC_RULE_ENUMERATOR) };
#undef ORC_RULE_ENUMERATOR

struct RuleEntry {
  Rule rule;
  std::string_view name;
  std::string_view summary;
};

#define ORC_RULE_ENTRY(name, summary) RuleEntry{Rule::name, #name, summary},
inline constexpr std::array all_rules{ORC_SEMANTICS_RULES(ORC_RULE_ENTRY)};
#undef ORC_RULE_ENTRY
#undef ORC_SEMANTICS_RULES

constexpr const RuleEntry& entry_of(Rule rule) {
  return all_rules.at(static_cast<std::size_t>(rule));
}

}  // namespace orc::semantics
