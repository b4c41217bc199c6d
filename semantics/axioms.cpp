#include "semantics/axioms.hpp"

#include <type_traits>

#include "semantics/rules/calls.hpp"
#include "semantics/rules/choices.hpp"
#include "semantics/rules/combinators.hpp"
#include "semantics/rules/protection.hpp"
#include "semantics/rules/time.hpp"

namespace orc::semantics {
namespace {

using namespace rules;

template <class... Axioms>
struct AxiomSet {
  static std::optional<Rule> applicable(const Configuration& configuration, const Node& node) {
    std::optional<Rule> found;
    const auto first_that_applies = [&](const auto& form) {
      return ((applies<Axioms>({configuration, node}, form) && (found = Axioms::name)) || ...);
    };
    std::visit(first_that_applies, node.form);
    return found;
  }

  static Step apply(const Redex& redex) {
    const Rule rule = *redex.node().axiom;
    Step step{Internal{}, rule, redex.node().from};
    static_cast<void>(((rule == Axioms::name && (conclude<Axioms>(redex, step), true)) || ...));
    return step;
  }

 private:
  // An axiom is about the forms that its premise accepts.
  template <class Axiom, class SomeForm>
  static bool applies(const Situation& situation, const SomeForm& form) {
    if constexpr (requires { Axiom::premise(situation, form); }) return Axiom::premise(situation, form);
    return false;
  }

  // A conclusion gives its label, or a whole step if other rules take part; if nothing, the label is τ.
  template <class Axiom>
  static void conclude(const Redex& redex, Step& step) {
    using Result = decltype(Axiom::conclusion(redex));
    if constexpr (std::is_void_v<Result>) {
      Axiom::conclusion(redex);
    } else if constexpr (std::is_same_v<Result, Step>) {
      step = Axiom::conclusion(redex);
    } else {
      step.label = Axiom::conclusion(redex);
    }
  }
};

using AllAxioms =
    AxiomSet<Publish, Starve, Error, CallFunction, CallRecord, CallSite, CallError, Respond, RespondHalt,
             Member, IfTrue, IfFalse, IfError, GuardHalt, GuardError, MatchSucceed, MatchFail, PruneHalt,
             OtherwiseHalt, ProtectedHalt, ClockStart, ClockError, ClockAdvance>;

}  // namespace

std::optional<Rule> applicable_axiom(const Configuration& configuration, const Node& node) {
  return AllAxioms::applicable(configuration, node);
}

Step apply_axiom(Machine& machine, NodeId node, std::uint64_t choice) {
  const Redex redex{machine, node, choice};
  if (node == Tree::top) return {TimePass::conclusion(redex), TimePass::name, {}};
  return AllAxioms::apply(redex);
}

}  // namespace orc::semantics
