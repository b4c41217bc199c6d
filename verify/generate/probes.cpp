#include <array>

#include "verify/generate/productions.hpp"

namespace orc::verify {
namespace tables {

using enum Feature;

// No probe blocks, whatever fills its holes.
// clang-format off
constexpr auto probe_table = std::to_array<Production>({
    // >x> runs its right side for every publication.
    {2, "A", "((${B} | ${B}) >$x> ${A; x:B})"},
    {2, "Integer", "((1 | 2 | ${Integer}) >$x> ($x | ${Integer; x:Integer}))"},
    {1, "A", "((${B} | ${B}) >> ${A})"},
    {1, "Integer", "((${Integer} | Rwait(10) >> 3) >$x> $x)", Time},
    {1, "A", "((${B} | ${B} | ${B}) >$p{B}> ${A; p})", Patterns},

    // ; waits for its left side to halt, and runs only after silence.
    {2, "A", "((${A} | ${A}) ; ${A})"},
    {1, "A", "((${B} >> stop ; ${A}) ; ${A})"},
    {1, "A", "((($x | stop) <$x< ${A} >> stop) ; ${A})"},
    {1, "A", "((${A} | Rwait(10) >> stop) ; ${A})", Time},
    {1, "A", "((Rwait(20) >> stop ; ${A}) | Rwait(10) >> ${A})", Time},
    {1, "A", R"((Error("intended") ; ${A}))", Errors},

    // A pruning binds once, does not hold up its left side, and kills its right side.
    {2, "A", "(($x | $x) <$x< ${A} | ${A})"},
    {1, "A", "((${A} | $x) <$x< stop)"},
    {1, "A", "((${A} | $x) <$x< Rwait(10) >> ${A})", Time},
    {3, "A", R"(($x <$x< ${A} | Rwait(10) >> Println("late") >> ${A}))", Time | Printing},
    {2, "A", R"((val $x = ${A} | Rwait(10) >> Println("late") >> stop # $x))", Vals | Time | Printing},
    {1, "A", R"(Let(${A} | Rwait(10) >> Println("late") >> stop))", Sites | Time | Printing},
    {2, "Integer", "((($x >> stop <$x< ${Signal} | Rwait(20)) ; 3) | Rwait(10) >> ${Integer})", Time},
    {2, "Integer", "(Ref`[Integer]`(3) >$r> ((Rwait(20) >> $r.read()) <$x< ${Signal} | Rwait(10) >> $r.write(4)))",
     State | Time},
    {2, "Integer", "(Semaphore(0) >$s> Ref`[Integer]`(3) >$r>"
                   " (($x >> $s.release() >> stop <$x< signal | $s.acquire() >> $r.write(4)) ; $r.read()))", State},
    {1, "A", R"((Cell`[Signal]`() >$c> ($x >> $c.write(signal) >> ${A} <$x< signal | $c.read() >> Println("late"))))",
     State | Printing},

    // A function's body starts before its arguments have values. A site waits for them all.
    {3, "A", "(def $f($x` :: @B`) = ${A} # $f(${B} >> stop))", Functions},
    {2, "A", "(def $f($x` :: @A`, $y` :: @A`) = $x | $y # $f(${A}, stop))", Functions},
    {1, "A", "(def $f($x` :: @A`, $y` :: @A`) = $x ; $y # $f(stop, ${A}))", Functions},
    {2, "A", "(lambda($x` :: @A`) = $x ; ${A})(stop)", Functions},
    {1, "A", "((def $f($x` :: @A`) = $x | ${A} # $f($y)) <$y< stop)", Functions},
    {2, "A", "(def $f($x` :: @A`) = $x | ${A} # $f(Rwait(20) >> ${A}) | Rwait(10) >> ${A})", Functions | Time},
    {1, "A", "(def $f($x` :: @A`) = $x | $x # $f(${A} | ${A}))", Functions},
    {1, "A", "(Let(${B}, stop) >> ${A} ; ${A})", Sites | Data},

    // Channels and their readers, and the callers of a semaphore, are served in order.
    {3, "Integer", "(Channel`[Integer]`() >$c> $c.put(3) >> $c.put(${Integer}) >> $c.get())", State},
    {2, "Integer", "(Channel`[Integer]`() >$c> $c.put(3) >> $c.put(4) >> $c.put(5) >> $c.get() >> $c.get() >> $c.get())",
     State},
    {2, "A", "(Channel`[@A]`() >$c> $c.put(${A}) >> $c.put(${A}) >> $c.getD())", State},
    {1, "List[Integer]", "(Channel`[Integer]`() >$c> $c.put(${Integer}) >> $c.put(3) >> $c.getAll())", State | Data},
    {1, "Integer", "(Channel`[Integer]`() >$c> ($c.get() | Rwait(10) >> $c.get() >> stop"
                   " | Rwait(20) >> $c.put(3) >> $c.put(4) >> stop))", State | Time},
    {1, "A", "(Channel`[@A]`() >$c> ($c.get() | (($c.put(${A}) >> stop ; $c.closeD()) >> stop)))", State},
    {1, "A", "(Semaphore(0) >$s> ($s.acquire() >> ${A} | Rwait(10) >> $s.acquire() >> ${A}"
             " | Rwait(20) >> $s.release() >> Rwait(10) >> $s.release() >> stop))", State | Time},
    {1, "A", "(Semaphore(1) >$s> ($s.acquireD() >> ${A} | $s.acquireD() >> ${A}))", State},
    {1, "Integer", "(Cell`[Integer]`() >$c> ($c.read() | ($c.write(3) | $c.write(${Integer})) >> stop))", State},

    // Timers fire in the order of their deadlines.
    {2, "Integer", "(Rwait(20) >> 3 | Rwait(10) >> ${Integer})", Time},
    {2, "Integer", "(Rwait(10) >> 3 | Rwait(20) >> ${Integer})", Time},
    {2, "Integer", "(Rwait(20) >> 3 | Rwait(30) >> 4 | Rwait(10) >> ${Integer})", Time},
    {1, "Integer", "(Rwait(2) >> 3 | Rwait(1) >> ${Integer})", Time},
    {1, "Integer", "(Rwait(120) >> 3 | Rwait(110) >> 4 | Rwait(20) >> ${Integer})", Time},
    {1, "A", "(Rwait(20) >> Rwait(20) >> ${A} | Rwait(30) >> ${A})", Time},
    {1, "A", "($x <$x< Rwait(50) >> ${A} | Rwait(1) >> ${A})", Time},
    {2, "A", "(Vclock(IntegerTimeOrder) >> (Vawait(2) >> ${A} | Vawait(1) >> ${A}))", Clocks, Trait::Clock},
});
// clang-format on

}  // namespace tables

std::span<const Production> probe_productions() {
  return tables::probe_table;
}

}  // namespace orc::verify
