"""Each mutant breaks one rule, by replacing text that occurs once in a file."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Mutant:
    rule: str
    fault: str
    file: str
    old: str
    new: str

    @property
    def unit(self) -> str:
        """The one source to compile again."""
        return "semantics/axioms.cpp" if self.file.startswith("semantics/rules/") else self.file

    @property
    def tests(self) -> list[tuple[str, ...]]:
        """Test programs with their arguments. The laws come first, to show what they catch on their own."""
        if self.file.startswith("typecheck/"):
            return [("language-laws", "[types]"), ("typecheck-tests",)]
        if self.file == "semantics/races.cpp":
            return [("language-laws", "[search]"), ("verify-tests",)]
        return [("language-laws", "[semantics]"), ("semantics-tests",)]


MUTANTS = [
    Mutant(
        "OtherwisePublish",
        "a publication does not cancel the right side",
        "semantics/rules/combinators.hpp",
        "frame.machine.dissolve(frame.id);",
        "static_cast<void>(frame);",
    ),
    Mutant(
        "PruneHalt",
        "a halted variable is bound to signal",
        "semantics/rules/combinators.hpp",
        "variable, halted());",
        "variable, Value::signal());",
    ),
    Mutant(
        "SeqSpawn",
        "the right side gets signal for the value",
        "semantics/rules/combinators.hpp",
        "with(code.variable, std::move(v))",
        "with(code.variable, Value::signal())",
    ),
    Mutant(
        "IfTrue",
        "it takes the second branch",
        "semantics/rules/choices.hpp",
        "code<core::Conditional>().consequent",
        "code<core::Conditional>().alternative",
    ),
    Mutant(
        "GuardHalt",
        "the next clause is not tried",
        "semantics/rules/choices.hpp",
        "{ IfFalse::conclusion(redex); }",
        "{ redex.halts(); }",
    ),
    Mutant(
        "MatchFail",
        "it waits for all subjects although one has halted",
        "semantics/rules/choices.hpp",
        "return any_halted(subjects) ||",
        "return (any_halted(subjects) && std::ranges::none_of(subjects, is_unsettled)) ||",
    ),
    Mutant(
        "CallFunction",
        "it waits for its arguments",
        "semantics/rules/calls.hpp",
        "return f && definition_of(*f)",
        "return f && all_values(call.arguments()) && definition_of(*f)",
    ),
    Mutant(
        "ClockAdvance",
        "it does not wait for quiescence",
        "semantics/rules/time.hpp",
        "clock.restless == 0 && ",
        "",
    ),
    Mutant(
        "Races-Executes",
        "a protected execution starts at once although it could be killed",
        "semantics/races.cpp",
        "return !may_be_killed(tree, id);",
        "return true;",
    ),
    Mutant(
        "Races-Clocks",
        "a variable is bound at once although a clock could advance first",
        "semantics/races.cpp",
        "return !may_start_clock_[pruning.code<core::Pruning>().left->id];",
        "return true;",
    ),
    Mutant(
        "S-Function",
        "parameters are covariant",
        "typecheck/variance.cpp",
        "is_parameter ? Variance::Contravariant",
        "is_parameter ? Variance::Covariant",
    ),
    Mutant(
        "S-Record",
        "a field may be missing",
        "typecheck/subtyping.cpp",
        "if (!field) return std::nullopt;",
        "if (!field) continue;",
    ),
    Mutant(
        "Join",
        "unrelated types join to the first",
        "typecheck/join.cpp",
        "? common_ancestor(a, b) :",
        "? a :",
    ),
    Mutant(
        "A-Infer",
        "the last lower bound replaces the others",
        "typecheck/inference.cpp",
        "lattice_.join(lower, promote(lattice_.types(), sub))",
        "promote(lattice_.types(), sub)",
    ),
    Mutant(
        "T-If",
        "the test may have any type",
        "typecheck/expressions.cpp",
        "check(*conditional.test, types_.boolean());",
        "check(*conditional.test, types_.top());",
    ),
]
