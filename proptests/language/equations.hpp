#pragma once

// The equations of docs/laws.md, in the notation of verify/generate/productions.hpp. A hole's scope is its
// side condition on free variables.

#include <array>
#include <string_view>

#include "verify/generate/generator.hpp"

namespace orc::testing {

struct Equation {
  std::string_view name;
  std::string_view left;
  /// VARIABLES is what `Let` makes of the variables of $p, and PROJECTIONS prunes each from such a value $t.
  std::string_view right;
  verify::GeneratorOptions operands;
};

const verify::GeneratorOptions small{.depth = 1};
const verify::GeneratorOptions no_clocks{.clocks = false};
const verify::GeneratorOptions well_typed{.discipline = verify::Discipline::WellTyped, .depth = 1};

// clang-format off
const auto equations = std::to_array<Equation>({
    {"| commutes", "$F{A} | $G{A}", "$G | $F"},
    {"| associates", "($F{A} | $G{A}) | $H{A}", "$F | ($G | $H)", small},
    {"stop is the unit of |", "$F{A} | stop", "$F"},
    {">x> associates", "($F{B} >$x> $G{C; x:B}) >$y> $H{A; y:C}", "$F >$x> ($G >$y> $H)", small},
    {"stop is a left zero of >x>", "stop >$x> $F{A; x:B}", "stop"},
    {">x> x is a right unit", "$F{A} >$x> $x", "$F", no_clocks},
    {"a constant >x> is a left unit", "1 >$x> $F{A; x:Integer}", "def $f($x) = $F # $f(1)"},
    {">x> distributes over | on its left",
     "($F{B} | $G{B}) >$x> $H{A; x:B}", "($F >$x> $H) | ($G >$x> $H)", small},
    {"; associates", "($F{A} ; $G{A}) ; $H{A}", "$F ; ($G ; $H)"},
    {"stop is the left unit of ;", "stop ; $F{A}", "$F"},
    {"stop is the right unit of ;", "$F{A} ; stop", "$F"},
    {"pruning commutes with |", "($F{A; x:B} | $G{A}) <$x< $H{B}", "($F <$x< $H) | $G", small},
    {"pruning commutes with >y>",
     "($F{C; x:B} >$y> $G{A; y:C}) <$x< $H{B}", "($F <$x< $H) >$y> $G", small},
    {"prunings commute", "($F{A; x:B, y:C} <$x< $G{B}) <$y< $H{C}", "($F <$y< $H) <$x< $G", small},
    {"an unused pruning runs beside its left side", "$F{A} <$x< $G{B}", "$F | (stop <$x< $G)"},

    {"val is pruning", "val $p{B} = $G{B} # $F{A; p}", "$F <$p< $G"},
    {"a conditional is two guarded branches",
     "if $E{Boolean} then $F{A} else $G{A}", "(Ift($b) >> $F | Iff($b) >> $G) <$b< $E", well_typed},
    {"a pattern in >P> is a chain of tests", "$F{B} >$p{B}> $G{A; p}", "$F $~p $G", small},
    {"the parts of a pattern match from left to right",
     "($E{B}, $F{C}) >($p{B}, $q{C})> $G{A; p, q}", "($E, $F) >$t> $t(0) $~p $t(1) $~q $G", small},
    {"a pattern in <P< filters the right side",
     "$F{A; p} <$p{Pair[B,C]}< $G{Pair[B,C]}", "($F PROJECTIONS) <$t< ($G $~p VARIABLES)",
     {.clocks = false, .depth = 1}},
    {"a strict pattern in <P< filters the right side, also of a clock",
     "$F{A; p} <[$p{B}]< $G{List[B]}", "($F PROJECTIONS) <$t< ($G >$h : $u> $h $~p $u >[]> VARIABLES)", small},
    {"a clause runs for each match, and the next if there is none",
     "def $f(true, $p{B}) if ($T{Boolean; p}) = $F{A; p} def $f(_, _) = $G{A} # Let($D{B}) >$d> $f($E{Boolean} | stop, $d)",
     "def $f($a, $c) = ($a >true> $c $~p (Ift($b) <$b< $T) >> Some(VARIABLES) ; None()) >$r>"
     " ($r >Some(VARIABLES)> $F | $r >None()> $G) # Let($D) >$d> $f($E | stop, $d)", small},
    {"a clause waits for all its strict arguments",
     "def $f(($p{B}, 1), true) = $F{A; p} def $f(_, _) = $G{A} # $f(($D{B}, $N{Integer}), $E{Boolean})",
     "def $f($a, $c) = (Let($a, $c) >$t> $t(0)(0) $~p Ift($t(0)(1) = 1) >> Ift($t(1) = true) >> Some(VARIABLES) ; None())"
     " >$r> ($r >Some(VARIABLES)> $F | $r >None()> $G) # $f(($D, $N), $E)", small},
    {"a nested call prunes its arguments",
     "($F{Integer} | stop) + ($G{Integer} | stop) >> $H{A}", "(($x + $y <$x< $F) <$y< $G) >> $H", small},
    {"a nested call prunes its target",
     "($F{Fun[B,A]} | stop)($G{B} | stop)", "($f($x) <$f< $F) <$x< $G", small},
    {"a call is its body with the arguments pruned",
     "def $f($x, $y) = $F{A; x:B, y:C} # $f($G{B} | stop, $H{C} | stop)", "($F <$x< $G) <$y< $H", small},
    {"a constant argument may be pruned", "def $f($x) = $F{A; x:Integer} # $f(1)", "$F <$x< 1", no_clocks},
    {"a class is a record of sites",
     "def class $c($x) = (def $m() = $F{A; x:B} # $G{Signal; x:B}) # $c($H{B}).$m()",
     "def $d($x) = (def $m() = $F # $G >> stop | {. $m = MakeSite($m) .}) def $c($y) = MakeSite($d)($y) # $c($H).$m()",
     small},
});

/// A program with a place for either side of an equation.
struct Surrounding {
  std::string_view form;
  std::string_view scope;  ///< Of the PLACE.
};

constexpr auto surroundings = std::to_array<Surrounding>({
    {"PLACE"},
    {"PLACE | ${Signal} >> ${Integer}"},
    {"(PLACE ; ${A}) >> stop ; shared.read() | channel.getD()"},
    {"Let(PLACE | ${Signal}) >> ${Integer}"},
    {"PLACE ; ${A}"},
    {"(PLACE ; ${A}) <$z< ${Signal} >> ${Integer}", "z:Integer"},
    {"(1 | ${Integer}) >$z> PLACE", "z:Integer"},
    {"Vclock(IntegerTimeOrder) >> (PLACE | Vawait(1) >> ${Signal})"},
    {"(Vclock(IntegerTimeOrder) >> (PLACE | Vawait(1))) <$z< ${Integer}", "z:Integer"},
    {"def $w() = PLACE # MakeSite($w)() | ${Signal}"},
});

/// What looks like a law, or is one only under a side condition, with programs that refute it.
struct Refutation {
  std::string_view claim;
  std::string_view left;
  std::string_view right;
};

constexpr auto refutations = std::to_array<Refutation>({
    {"| is idempotent", "1 | 1", "1"},
    {">x> distributes over | on its right",
     R"(Println("a") >> (1 | 2))", R"((Println("a") >> 1) | (Println("a") >> 2))"},
    {"; commutes", "1 ; 2", "2 ; 1"},
    {"stop is a right zero of >x>", R"(Println("a") >> stop)", "stop"},
    {">x> distributes over ;", "(1 ; 2) >x> Ift(x = 2)", "(1 >x> Ift(x = 2)) ; (2 >x> Ift(x = 2))"},
    {"pruning commutes with ;", "(stop ; 1) <x< Rwait(1)", "(stop <x< Rwait(1)) ; 1"},
    {"pruning associates", "(x <x< 1) <y< Rwait(1)", "x <x< (1 <y< Rwait(1))"},
    {"an unused pruning can be dropped", R"(1 <x< Println("a"))", "1"},

    {">x> x is a right unit of a clock",
     R"((Vclock(IntegerTimeOrder) >> (1 | Vawait(0) >> Println("a") >> stop)) >x> x)",
     R"(Vclock(IntegerTimeOrder) >> (1 | Vawait(0) >> Println("a") >> stop))"},
    {"stop >> F is stop in a function that is published",
     "val z = Rwait(1) # lambda() = stop >> z", "val z = Rwait(1) # lambda() = stop"},
    {"a conditional is two guarded branches on any test",
     "if 0 then 1 else 2", "(Ift(b) >> 1 | Iff(b) >> 2) <b< 0"},
    {"a variable as an argument may be pruned",
     "val z = Rwait(1) def f(x) = stop # f(z) ; 1", "val z = Rwait(1) # (stop <x< z) ; 1"},
    {"a function's name as an argument may be pruned",
     "val z = Rwait(1) def g() = 1 | z def f(x) = x() # f(g)", "val z = Rwait(1) def g() = 1 | z # x() <x< g"},
    {"a constant argument may be pruned around a clock",
     "def f(x) = Vclock(IntegerTimeOrder) >> (Vawait(x) | Vawait(2) >> stop) # f(1)",
     "Vclock(IntegerTimeOrder) >> (Vawait(x) | Vawait(2) >> stop) <x< 1"},
    {"a pattern that is a variable filters a clock",
     "x <x< Vclock(IntegerTimeOrder) >> (1 | Vawait(0) >> 2)",
     "x <x< (Vclock(IntegerTimeOrder) >> (1 | Vawait(0) >> 2)) >y> y"},
});
// clang-format on

}  // namespace orc::testing
