#include <set>

#include "proptests/language/random_types.hpp"
#include "proptests/language/soundness.hpp"
#include "semantics/scheduler.hpp"
#include "spec-tests/support/catch.hpp"
#include "typecheck/lattice.hpp"
#include "typecheck/printing.hpp"
#include "verify/generate/generator.hpp"

namespace orc::testing {
namespace {

using typecheck::Lattice;
using typecheck::Type;
using verify::Discipline;

auto programs_that_are(Discipline discipline, int depth) {
  return [=](verify::Choices& choices) {
    return verify::random_program(choices, {.discipline = discipline, .depth = depth});
  };
}

TEST_CASE("A well-typed program is accepted, and is sound in every schedule", "[types]") {
  CHECK(
      holds_for_all("soundness", 5, programs_that_are(Discipline::WellTyped, 3), [](const std::string& text) {
        const TypedProgram program(text);
        return program.typing.type ? is_sound(program) : Trial::fails(program.report());
      }));
}

TEST_CASE("A nearly well-typed program is rejected, or is sound in every schedule", "[types]") {
  int accepted = 0;
  int rejected = 0;
  CHECK(holds_for_all("near misses", 20, programs_that_are(Discipline::NearMisses, 2),
                      [&](const std::string& text) {
                        const TypedProgram program(text);
                        ++(program.typing.type ? accepted : rejected);
                        return program.typing.type ? is_sound(program) : Trial::holds();
                      }));
  CHECK(accepted > rejected / 10);
  CHECK(rejected > accepted / 10);
}

TEST_CASE("Inferred type arguments check when they are written out, and give the same type", "[types]") {
  int changed = 0;
  const auto law = [&](const std::string& text) {
    const TypedProgram inferred(text);
    if (!inferred.typing.type) return Trial::fails(inferred.report());
    const std::string written_out = with_type_arguments(inferred);
    if (written_out == text) return Trial::holds();
    ++changed;
    const TypedProgram written(written_out);
    const bool is_same =
        written.typing.type && to_string(*written.typing.type) == to_string(*inferred.typing.type);
    return is_same ? Trial::holds() : Trial::fails(inferred.report() + "differs from\n" + written.report());
  };
  CHECK(holds_for_all("type arguments", 4, programs_that_are(Discipline::WellTyped, 3), law));
  CHECK(changed >= 50);
}

TEST_CASE("Well-typed programs reach the typing rules", "[types]") {
  using typecheck::Rule;
  constexpr int programs = 1000;
  const std::set<Rule> out_of_reach{Rule::Override, Rule::ApplyMakeTuple, Rule::ImportClass, Rule::SubNull,
                                    // Only Orc 0.9.8 has these.
                                    Rule::SubVariadic, Rule::ApplyVariadic, Rule::Curried};
  library::Dice dice(1);
  std::set<Rule> reached;
  for (int i = 0; i < programs; ++i) {
    verify::Choices choices({}, [&](std::size_t bound) { return dice.below(bound); });
    const TypedProgram program(programs_that_are(Discipline::WellTyped, 4)(choices));
    for (const auto& [rule, name] : typecheck::rule_names) {
      if (program.typing.used_rules.contains(rule)) reached.insert(rule);
    }
  }
  for (const auto& [rule, name] : typecheck::rule_names) {
    INFO(name);
    CHECK(reached.contains(rule) != out_of_reach.contains(rule));
  }
}

Trial fails_for(const std::string& claim, std::initializer_list<Type> types) {
  std::string report = claim + " fails for";
  for (const Type type : types) report += "\n  " + to_string(type);
  return Trial::fails(report);
}

Trial is_preorder(const TypeSample& sample) {
  Lattice lattice(*sample.owner);
  for (const Type a : sample.types) {
    if (!lattice.is_subtype(a, a)) return fails_for("reflexivity", {a});
    for (const Type b : sample.types) {
      if (!lattice.is_subtype(a, b)) continue;
      for (const Type c : sample.types) {
        if (lattice.is_subtype(b, c) && !lattice.is_subtype(a, c))
          return fails_for("transitivity", {a, b, c});
      }
    }
  }
  return Trial::holds();
}

Trial joins_and_meets_are_bounds(const TypeSample& sample) {
  Lattice lattice(*sample.owner);
  for (const Type a : sample.types) {
    for (const Type b : sample.types) {
      const Type join = lattice.join(a, b);
      const Type meet = lattice.meet(a, b);
      if (!lattice.is_subtype(a, join) || !lattice.is_subtype(b, join))
        return fails_for("join", {a, b, join});
      if (!lattice.is_subtype(meet, a) || !lattice.is_subtype(meet, b))
        return fails_for("meet", {a, b, meet});
      if (lattice.is_subtype(a, b) && !(lattice.are_equivalent(join, b) && lattice.are_equivalent(meet, a)))
        return fails_for("agreement with subtyping", {a, b, join, meet});
    }
  }
  return Trial::holds();
}

TEST_CASE("Subtyping is a preorder", "[types]") {
  CHECK(holds_for_all("preorder", 10, random_types, is_preorder));
}

TEST_CASE("Joins and meets are bounds, and of related types they are the types themselves", "[types]") {
  CHECK(holds_for_all("bounds", 10, random_types, joins_and_meets_are_bounds));
}

}  // namespace
}  // namespace orc::testing
