#include "verify/generate/productions.hpp"

#include <array>

namespace orc::verify {
namespace tables {

using enum Feature;
using enum Trait;

// clang-format off
constexpr auto expression_table = std::to_array<Production>({
    // Values
    {12, "Integer", "1", {}, Leaf},
    {12, "Integer", "0", {}, Leaf},
    {8, "Integer", "2", {}, Leaf},
    {20, "Boolean", "true", {}, Leaf},
    {20, "Boolean", "false", {}, Leaf},
    {15, "Signal", "signal", {}, Leaf},
    {15, "String", R"("a")", {}, Leaf},
    {15, "String", R"("b")", {}, Leaf},
    {15, "Number", "1.0", {}, Leaf},
    {15, "Number", "${Integer}", {}, Leaf},
    {10, "Top", "${Integer}", {}, Leaf},
    {10, "Top", "${Signal}", {}, Leaf},
    {2, "Top", "(null :: Top)", Types, Leaf},
    {40, "Pair[A,B]", "(${A}, ${B})", {}, Leaf},
    {10, "List[A]", "[]", {}, Leaf},
    {20, "List[A]", "[${A}]", {}, Leaf},
    {10, "List[A]", "[${A}, ${A}]", {}, Leaf},
    {10, "Option[A]", "None()", {}, Leaf},
    {30, "Option[A]", "Some(${A})", {}, Leaf},
    {8, "Box[A]", "Empty()", {}, Leaf},
    {16, "Box[A]", "Full(${A})", {}, Leaf},
    {16, "Box[A]", "Both(${A}, ${A})", {}, Leaf},
    {40, "Narrow[A]", "{. a = ${A} .}", {}, Leaf},
    {40, "Wide[A,B]", "{. b = ${B}, a = ${A} .}", {}, Leaf},
    {40, "Fun[A,B]", "(lambda($x` :: @A`) = ${B; x:A})", {}, Leaf},
    {40, "Ref[A]", "Ref`[@A]`(${A})", {}, Leaf},

    // Effects, mostly on the objects that the whole program shares
    {6, "A", "stop", {}, Leaf},
    {1, "A", R"(Error("intended"))", Errors, Leaf},
    {6, "Integer", "shared.read()", State, Leaf},
    {3, "Integer", "channel.get()", State | Unportable, Leaf},
    {2, "Integer", "channel.getD()", State, Leaf},
    {1, "Integer", "cell.read()", State | Unportable, Leaf},
    {3, "Integer", "Random(2)", Random, Leaf},
    {1, "Integer", "Rtime()", Time | Unportable, Leaf},
    {8, "Signal", R"(Println("p"))", Printing, Leaf},
    {4, "Signal", R"(Print("q"))", Printing | Unportable, Leaf},
    {6, "Signal", "Rwait(1)", Time, Leaf},
    {3, "Signal", "Rwait(2)", Time, Leaf},
    {8, "Signal", "shared.write(${Integer})", State, Leaf},
    {6, "Signal", "channel.put(${Integer})", State, Leaf},
    {1, "Signal", "channel.close()", State | Unportable, Leaf},
    {2, "Signal", "cell.write(${Integer})", State, Leaf},
    {4, "Signal", "mutex.acquire()", State | Unportable, Leaf},
    {3, "Signal", "mutex.release()", State, Leaf},
    {5, "Boolean", "Vawait(${Integer})", Clocks | Errors | Unportable, Leaf},
    {3, "Top", "Vtime()", Clocks | Unportable, Leaf},

    // Combinators
    {30, "A", "(${A} | ${A})"},
    {24, "A", "(${Signal} >> ${A})"},
    {12, "A", "(${B} >$x> ${A; x:B})"},
    {12, "A", "(${B} >$p{B}> ${A; p})", Patterns},
    {12, "A", "(${A; x:B} <$x< ${B})"},
    {6, "A", "(${A; p} <$p{B}< ${B})", Patterns},
    {6, "A", "($x <$x< ${Signal} >> ${A} | ${A})"},
    {4, "A", "(val $p{B} = ${B} # ${A; p})", Vals | Patterns},
    {14, "A", "(${A} ; ${A})"},
    {8, "A", "(if ${Boolean} then ${A} else ${A})", Conditionals},
    {3, "A", "(Vclock(IntegerTimeOrder) >> ${A})", Clocks, Clock},
    {6, "A", "(Vclock(IntegerTimeOrder) >> (${A} | Vawait(${Integer}) >$x> ${A; x:Boolean}))", Clocks, Clock},
    {3, "A", "(Vclock(IntegerTimeOrder) >> (Vawait(${Integer}) | Vawait(1)) >$x> ${A; x:Boolean})",
     Clocks, Clock},
    {3, "A", "(val $x = ${Integer} # Vclock(IntegerTimeOrder) >> (Vawait($x) | Vawait(2)) >> ${A})",
     Vals | Clocks, Clock},

    // Functions. Every recursion either ends or goes through finitely many states.
    {4, "A", "(def $f($x` :: @B`) = ${A; x:B} # ${A; f:Fun[B,A]})", Functions},
    {4, "A", "(`def $f(@B) :: @A `def $f($p{B}) = ${A; p} def $f($x) = ${A; x:B} # $f(${B}))",
     Patterns | Functions},
    {4, "A", "(`def $f(@B) :: @A `def $f($p{B}) if (${Boolean; p}) = ${A; p} def $f(_) = ${A} # $f(${B}))",
     Patterns | Functions | Guards},
    {2, "A", "(`def $f(@B, @C) :: @A `def $f($p{B}, $q{C}) = ${A; p, q} # $f(${B}, ${C}))",
     Patterns | Functions},
    {2, "A", "(`def $f(Integer) :: @A `def $f($n) = if $n :> 0 then ${Signal; n:Integer} >> $f($n - 1) else ${A} # $f(2))",
     Operators | Conditionals | Functions},
    {1, "A", "(`def $f(Boolean) :: @A def $g() :: @A`"
             " def $f($b) = if $b then $g() else ${A} def $g() = $f(false) # $f(${Boolean}))",
     Conditionals | Functions},
    {3, "A", "(val $x = ${A} | ${A} val $y = ${A} def $f() = $x | $y # ${Signal} >> ${A; x:A} >> $f())",
     Vals | Functions},
    {4, "A", "${Fun[B,A]}(${B})", Functions},
    {2, "A", "(def $f($g` :: lambda(@B) :: @A`) = $g(${B}) # $f(lambda($x) = ${A; x:B}))", Functions},
    {1, "A", "(def $f($g` :: lambda(@B) :: @A`) = $g(${B}) # val $h = lambda($x) = ${A; x:B} # $f($h))",
     Vals | Functions},
    {2, "A", "{. apply = (lambda($x` :: @B`) = ${A; x:B}) .}(${B})", Records | Functions},
    {2, "A", "same(${A})", Functions},
    {2, "A", "either(${A}, ${A})", Functions},
    {2, "A", "pipe(${B}, ${Fun[B,A]})", Functions},
    {1, "A", "spin()", Functions | Unportable},
    {1, "A", "poll()", Operators | Conditionals | Functions | State | Unportable},
    {1, "A", "tick()", Functions | Time | Unportable},
    {3, "A", "MakeSite(lambda() = ${A})()", Functions | Sites},
    {4, "A", "MakeSite(lambda() = ${A} | ${A})()", Functions | Sites},
    {3, "A", "(MakeSite(lambda() = ${Signal} >> ${A})() | ${A})", Functions | Sites},
    {3, "A", "(def class $c($x` :: @B`) = (def $m() = ${A; x:B} # ${Signal}) # $c(${B}).$m())",
     Functions | Classes},

    // Data and operators
    {3, "A", "Let(${A})", Sites},
    {2, "A", "${Pair[A,B]}(0)", Data},
    {1, "A", "Let(${B}, ${A})(1)", Data | Sites},
    {2, "A", "${Narrow[A]}.a", Records},
    {2, "A", "${Wide[B,A]}.b", Records},
    {2, "A", "${Ref[A]}.read()", State},
    {1, "A", "(${Ref[A]}?)", Operators | State},
    {1, "A", "(Ref`[@A]`(${A}) >$r> ($r := ${A}) >> $r?)", Operators | State},
    {1, "A", "(Array`[@A]`(1) >$a> $a(0).write(${A}) >> $a(0)?)", Operators | State},
    {2, "A", "members(${List[A]})", Patterns | Data | Functions},
    {1, "A", "(type $t = $c(`@A^_`) # $c(${A}) >$c($x)> $x)", Patterns | Datatypes},
    {8, "Integer", "(${Integer} + ${Integer})", Operators},
    {2, "Integer", "(${Integer} / ${Integer})", Operators | Errors},
    {8, "Number", "(${Number} * ${Number})", Operators},
    {8, "String", R"(("s" + ${Integer}))", Operators},
    {2, "Integer", "${String}.length()", Operators | Unportable},
    {10, "Boolean", "(${A} = ${A})", Operators},
    {6, "Boolean", "((${Integer} - 1) <: 0)", Operators},
    {6, "Boolean", "(${Boolean} && ${Boolean})", Operators},
    {8, "Signal", "Ift(${Boolean})", Conditionals},
    {8, "Signal", "Println(${A})", Printing},
    {6, "Signal", "${Ref[A]}.write(${A})", State},
    {10, "List[A]", "(${A} : ${List[A]})"},
    {10, "Wide[A,B]", "({. a = ${A}, b = 0 .} + {. b = ${B} .})", Operators},

    // Annotations and subtypes
    {3, "A", "(${A} :: @A)", Types},
    {1, "A", "(type $t = @A # (${A} :: $t))", Types},
    {1, "A", R"((import site $s = "orc.lib.builtin.Let" # $s(${A})))", Sites | Unportable},
    {40, "Top", "${A}"},
    {20, "Narrow[A]", "${Wide[A,B]}", Unportable},
    {20, "Fun[A,B]", "${Fun[Top,B]}"},
    {20, "Fun[A,A]", "(Let :: lambda(@A) :: @A)", Sites | Types},
    {1, "A", "(type $t = $c(`@A^_`) # pipe(${A}, $c) >$c($x)> $x)", Patterns | Functions | Datatypes},
    {1, "A", "pipe[@A, @A](${A}, Let)", Functions | Sites | Types},
    {4, "Integer", "pipe[Integer, Integer](${Integer}, (0-))", Operators | Functions | Types},
    {20, "Fun[Integer,Integer]", "((0-) :: lambda(Integer) :: Integer)", Operators | Types},
    {3, "Signal", "(mutex :: {. release :: lambda() :: Signal .}).release()",
     Records | Functions | State | Types},

    // Faults
    {1, "A", "(Vclock(${Integer}) >> ${A})", Clocks | Errors, IllTyped},
    {1, "A", "(if ${Integer} then ${A} else ${A})", Conditionals | Errors, IllTyped},
    {1, "A", "(def $f() if (${Integer}) = ${A} def $f() = ${A} # $f())",
     Functions | Guards | Errors, IllTyped},
    {1, "A", "${Fun[B,A]}()", Functions | Errors, IllTyped},
    {1, "A", "${Narrow[A]}.b", Records | Errors, IllTyped},
});

constexpr auto pattern_table = std::to_array<Production>({
    {4, "A", "_", {}, Leaf, ">>"},
    {12, "A", "$x", {}, Leaf, ">$x>"},
    {4, "Integer", "1", {}, Leaf, ">$v> Ift($v = 1) >>"},
    {3, "Integer", "0", {}, Leaf, ">$v> Ift($v = 0) >>"},
    {8, "Boolean", "true", {}, Leaf, ">$v> Ift($v = true) >>"},
    {8, "String", R"("a")", {}, Leaf, R"(>$v> Ift($v = "a") >>)"},
    {6, "List[A]", "[]", {}, Leaf, ">$v> $v >[]>"},
    {6, "Option[A]", "None()", {}, Leaf, ">$v> None.unapply($v) >>"},
    {4, "Box[A]", "Empty()", {}, Leaf, ">$v> Empty.unapply($v) >>"},
    {40, "Pair[A,B]", "($p{A}, $q{B})", {}, None, ">$v> $v >(_, _)> $v(0) $~p $v(1) $~q"},
    {20, "List[A]", "($p{A} : $q{List[A]})", {}, None, ">$h : $t> $h $~p $t $~q"},
    {20, "List[A]", "[$p{A}]", {}, None, ">$h : $t> $h $~p $t >[]>"},
    {40, "Option[A]", "Some($p{A})", {}, None, ">$v> Some.unapply($v) $~p"},
    {20, "Box[A]", "Full($p{A})", {}, None, ">$v> Full.unapply($v) $~p"},
    {20, "Box[A]", "Both($p{A}, $q{A})", {}, None, ">$v> Both.unapply($v) >$t> $t(0) $~p $t(1) $~q"},
    {40, "Narrow[A]", "{. a = $p{A} .}", {}, None, ">{. a = $v .}> $v $~p"},
    {40, "Wide[A,B]", "{. b = $q{B}, a = $p{A} .}", {}, None, ">{. a = $v, b = $w .}> $w $~q $v $~p"},
    {4, "A", "($p{A} as $x)", {}, None, ">$x> $x $~p"},
    {2, "A", "($p{A} :: @A)", Types, None, "$~p"},
    {3, "A", "Noisy($p{A})", Records | Functions | Printing | Unportable, None, ">$v> Noisy.unapply($v) $~p"},
    {4, "Integer", "AndZero($p{Integer})", Records | Functions, None, ">$v> AndZero.unapply($v) $~p"},
    {2, "A", "Split($p{A}, $q{Integer})",
     Records | Functions | Data, None, ">$v> Split.unapply($v) >$t> $t(0) $~p $t(1) $~q"},
});

// The shared objects come first, and exist before anything else starts.
constexpr auto fixture_table = std::to_array<Fixture>({
    {"shared", "Ref`[Integer]`(0) >shared> ("},
    {"channel", "Channel`[Integer]`() >channel> ("},
    {"cell", "Cell`[Integer]`() >cell> ("},
    {"mutex", "Semaphore(1) >mutex> ("},
    {"Noisy", R"({. unapply = lambda`[X]`(x` :: X`) = Print("n") >> x .} >Noisy> ()"},
    {"AndZero", "{. unapply = lambda(n` :: Integer`) = n | 0 .} >AndZero> ("},
    {"Split", "{. unapply = lambda`[X]`(x` :: X`) = (x, 1) .} >Split> ("},
    {"Box|Empty|Full|Both", "(type Box`[X]` = Empty() | Full(`X^_`) | Both(`X^_`, `X^_`) #"},
    {"same", "(def same`[X]`(x` :: X`) = x #"},
    {"either", "(def either`[X]`(x` :: X`, y` :: X`) = x ; y #"},
    {"pipe", "(def pipe`[X, Y]`(x` :: X`, f` :: lambda(X) :: Y`) = x >y> f(y) #"},
    {"members", "(`def members[X](List[X]) :: X `def members(x : rest) = x | members(rest) #"},
    {"spin", "(def spin()` :: Bot` = spin() #"},
    {"poll", "(def poll()` :: Bot` = shared.read() >n> Ift(n = 0) >> poll() #"},
    {"tick", "(def tick()` :: Bot` = Rwait(2) >> tick() #"},
});
// clang-format on

}  // namespace tables

std::span<const Production> expression_productions() {
  return tables::expression_table;
}

std::span<const Production> pattern_productions() {
  return tables::pattern_table;
}

std::span<const Fixture> fixtures() {
  return tables::fixture_table;
}

}  // namespace orc::verify
