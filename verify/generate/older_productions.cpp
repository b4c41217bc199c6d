#include <array>

#include "verify/generate/productions.hpp"

namespace orc::verify {
namespace tables {

using enum Feature;

// clang-format off
constexpr auto older_table = std::to_array<Production>({
    // Logical time
    {8, "Signal", "(Ltimer(1) >> signal)", Clocks, Trait::Leaf},
    {3, "Integer", "Ltimer.time()", Clocks, Trait::Leaf},
    {6, "A", "(Ltimer(${Integer}) >> ${A})", Clocks, Trait::Clock},
    {6, "A", "(Ltimer(1) >> ${A} | ${Signal} >> ${A})", Clocks, Trait::Clock},
    {4, "A", "(Ltimer(2) >> ${A} | Ltimer(${Integer}) >> ${A})", Clocks, Trait::Clock},
    {5, "A", "withLtimer(lambda() = ${A})", Clocks | Functions, Trait::Clock},
    {4, "A", "(withLtimer(lambda() = Ltimer(2) >> ${A}) | Ltimer(1) >> ${A})", Clocks | Functions, Trait::Clock},

    // Calls come before responses.
    {4, "A", R"(($x <$x< Println("first") >> stop | ${A}))", Printing},
    {3, "A", "($x <$x< shared.write(${Integer}) >> stop | ${A})", State},

    // Publish patterns
    {3, "A", "(${A} >!$x> ${A; x:A})", Patterns},
    {2, "A", "((${A}, ${B}) >(!_, $p{B})> ${A; p})", Patterns | Data},
    {2, "A", "(${A; p} <(!_, $p{B})< (${A}, ${B}))", Patterns | Data},
    {2, "A", "(def $f(!$x, $p{B}) = ${A; x:A, p} def $f(_, _) = ${A} # $f(${A}, ${B}))", Patterns | Functions},

    // List patterns on an array
    {2, "A", "(Array(1) >$a> $a.set(0, ${A}) >> $a >[$x]> $x)", Patterns | Data | State},
    {2, "A", "(Array(1) >$a> ($a.set(0, ${A}) >> stop | members($a)))", Patterns | Data | Functions | State | Unportable},

    // Other forms and sites
    {3, "A", "(if ${Boolean} then ${A})", Conditionals},
    {2, "A", "(def $f($x)($y) = ${A; x:B, y:C} # $f(${B})(${C}))", Functions},
    {2, "A", "(${Fun[B,A]} >$f> $f(${B}))", Functions},
    {2, "A", "(SyncChannel() >$c> ($c.put(${A}) >> stop | $c.get()))", State | Unportable},
    {6, "String", "cat(${String}, ${Integer})", Operators},
});
// clang-format on

}  // namespace tables

std::span<const Production> older_productions() {
  return tables::older_table;
}

}  // namespace orc::verify
