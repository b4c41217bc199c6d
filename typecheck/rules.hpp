#pragma once

// The rules of the type system. docs/typing.md gives each under its name, in this order.

#include <array>
#include <cstdint>
#include <string_view>

namespace orc::typecheck {

// clang-format off
#define ORC_TYPING_RULES(X) \
  X(SubSame, "S-Same") \
  X(SubTop, "S-Top") \
  X(SubBot, "S-Bot") \
  X(SubLiteral, "S-Literal") \
  X(SubNull, "S-Null") \
  X(SubTuple, "S-Tuple") \
  X(SubRecord, "S-Record") \
  X(SubFunction, "S-Function") \
  X(SubArguments, "S-Arguments") \
  X(SubInherit, "S-Inherit") \
  X(SubStructural, "S-Structural") \
  X(SubConstructor, "S-Constructor") \
  X(SubOverloaded, "S-Overloaded") \
  X(SubLet, "S-Let") \
  X(SubVariadic, "S-Variadic") \
  X(Subsume, "T-Subsume") \
  X(Stop, "T-Stop") \
  X(Literal, "T-Literal") \
  X(Variable, "T-Variable") \
  X(Tuple, "T-Tuple") \
  X(List, "T-List") \
  X(Record, "T-Record") \
  X(Dot, "T-Dot") \
  X(Parallel, "T-Parallel") \
  X(Otherwise, "T-Otherwise") \
  X(If, "T-If") \
  X(Sequence, "T-Sequence") \
  X(Prune, "T-Prune") \
  X(Ascribe, "T-Ascribe") \
  X(Override, "T-Override") \
  X(Block, "T-Block") \
  X(Lambda, "T-Lambda") \
  X(LambdaChecked, "T-Lambda-Checked") \
  X(CallChecked, "T-Call-Checked") \
  X(CallSynthesized, "T-Call-Synthesized") \
  X(ValArgument, "T-Val-Argument") \
  X(ApplyBot, "A-Bot") \
  X(ApplyStrict, "A-Strict") \
  X(ApplyFunction, "A-Function") \
  X(ApplyInfer, "A-Infer") \
  X(ApplyOverloaded, "A-Overloaded") \
  X(ApplyRecord, "A-Record") \
  X(ApplyObject, "A-Object") \
  X(ApplyTuple, "A-Tuple") \
  X(ApplyLet, "A-Let") \
  X(ApplyMakeTuple, "A-MakeTuple") \
  X(ApplyMakeSite, "A-MakeSite") \
  X(ApplyVariadic, "A-Variadic") \
  X(ApplyExtend, "A-Extend") \
  X(MemberBot, "M-Bot") \
  X(MemberField, "M-Field") \
  X(MemberClass, "M-Class") \
  X(Wildcard, "P-Wildcard") \
  X(LiteralPattern, "P-Literal") \
  X(VariablePattern, "P-Variable") \
  X(TuplePattern, "P-Tuple") \
  X(ListPattern, "P-List") \
  X(ConsPattern, "P-Cons") \
  X(RecordPattern, "P-Record") \
  X(CallPattern, "P-Call") \
  X(AsPattern, "P-As") \
  X(TypedPattern, "P-Typed") \
  X(Unmatchable, "P-Unmatchable") \
  X(Val, "D-Val") \
  X(Def, "D-Def") \
  X(DefInferred, "D-Def-Inferred") \
  X(Clause, "D-Clause") \
  X(Curried, "D-Curried") \
  X(Class, "D-Class") \
  X(Alias, "D-Alias") \
  X(Datatype, "D-Datatype") \
  X(ImportSite, "D-Import-Site") \
  X(ImportClass, "D-Import-Class") \
  X(ImportType, "D-Import-Type")
// clang-format on

#define ORC_RULE_ENUMERATOR(rule, name) rule,
enum class Rule : std::uint8_t { ORC_TYPING_RULES(ORC_RULE_ENUMERATOR) };
#undef ORC_RULE_ENUMERATOR

struct NamedRule {
  Rule rule;
  std::string_view name;
};

#define ORC_NAMED_RULE(rule, name) NamedRule{Rule::rule, name},
inline constexpr std::array rule_names{ORC_TYPING_RULES(ORC_NAMED_RULE)};
#undef ORC_NAMED_RULE
#undef ORC_TYPING_RULES

/// The rules that a run of the checker has used.
class RuleSet {
 public:
  void add(Rule rule) { members_.at(static_cast<std::size_t>(rule)) = true; }
  [[nodiscard]] bool contains(Rule rule) const { return members_.at(static_cast<std::size_t>(rule)); }

 private:
  std::array<bool, rule_names.size()> members_{};
};

}  // namespace orc::typecheck
