// An unknown type argument prints as `?A`, because an `A` may be in scope at the call too.

#include <fmt/core.h>

#include <algorithm>

#include "grammar/overloaded.hpp"
#include "typecheck/explanation.hpp"
#include "typecheck/substitution.hpp"
#include "typecheck/variance.hpp"

namespace orc::typecheck {
namespace {

class InferenceExplainer {
 public:
  InferenceExplainer(Lattice& lattice, const Application& call, Type function)
      : lattice_(lattice), call_(call), function_(function) {
    for (const std::string& name : function->labels)
      unknowns_.push_back(lattice.types().unknown(unknowns_.size(), "?" + name));
  }

  Remark explain(const Inference& inference, Expected expected) {
    const std::string callee =
        call_.callee_name.empty() ? "a function" : fmt::format("`{}`", call_.callee_name);
    remark_ = {call_.span, fmt::format("call of {} :: {}", callee, explained(function_))};
    for (std::size_t i = 0; i < call_.arguments.size(); ++i)
      constraint(call_.arguments[i], open(function_->parts[i]), fmt::format("argument {}", i + 1));
    if (expected) constraint(open(function_->result()), *expected, "the expected type");
    match(
        inference, [&](const Solution& solution) { choices(solution); },
        [&](const ArgumentClash& clash) {
          line("fails",
               fmt::format("no type arguments meet the constraint from argument {}", clash.argument + 1));
        },
        [&](ResultClash) { line("fails", "no type arguments meet the constraint from the expected type"); },
        [&](const EmptyBounds& failure) {
          bounds(failure.bounds);
          line("fails", "no type lies within the bounds of " + unknowns_[failure.type_parameter]->name());
        });
    return std::move(remark_);
  }

 private:
  Type open(Type part) { return substitute(lattice_.types(), part, unknowns_); }

  void line(std::string_view heading, const std::string& text) {
    remark_.details.push_back(fmt::format("{:<10}  {}", heading, text));
  }

  void constraint(Type sub, Type super, const std::string& source) {
    line("constraint", fmt::format("{} ≤ {}, from {}", operand(sub), operand(super), source));
  }

  void bounds(const std::vector<Bounds>& all) {
    for (std::size_t i = 0; i < all.size(); ++i)
      line("bounds",
           fmt::format("{} ≤ {} ≤ {}", operand(all[i].lower), unknowns_[i]->name(), operand(all[i].upper)));
  }

  void choices(const Solution& solution) {
    bounds(solution.bounds);
    for (std::size_t i = 0; i < unknowns_.size(); ++i) {
      line("chosen", fmt::format("{} = {}, {}", unknowns_[i]->name(), operand(solution.type_arguments[i]),
                                 reason_for(solution, i)));
    }
    line("result", explained(substitute(lattice_.types(), function_->result(), solution.type_arguments)));
  }

  std::string_view reason_for(const Solution& solution, std::size_t i) {
    if (lattice_.is_subtype(solution.bounds[i].upper, solution.bounds[i].lower))
      return "the only type within the bounds";
    if (solution.is_guided) return "the lower bound: any choice would give the expected type";
    const Variance variance = variance_in(open(function_->result()), unknowns_[i]);
    if (variance == Variance::Covariant) return "the lower bound: the result is covariant in it";
    if (variance == Variance::Contravariant) return "the upper bound: the result is contravariant in it";
    if (variance == Variance::Unused) return "the lower bound: the result does not depend on it";
    return "a guess: the result is invariant in it, so no choice is the best";
  }

  /// A function type would seem to take in what follows it.
  static std::string operand(Type type) {
    return type->is(Kind::Function) ? "(" + explained(type) + ")" : explained(type);
  }

  Lattice& lattice_;
  const Application& call_;
  Type function_;
  std::vector<Type> unknowns_;
  Remark remark_;
};

std::optional<Remark> explain_failed_call(Type callee, const Application& call, Lattice& lattice) {
  if (const auto apply = callee->field("apply")) return explain_failed_call(*apply, call, lattice);
  if (!callee->is_polymorphic() || callee->parameters().size() != call.arguments.size()) return std::nullopt;
  return InferenceExplainer(lattice, call, callee)
      .explain(infer_type_arguments(lattice, callee, call.arguments, call.expected), call.expected);
}

}  // namespace

std::optional<Remark> explain_call(const UnannotatedCall& call, Lattice& lattice) {
  try {
    if (!call.applied) return explain_failed_call(call.callee, call.application, lattice);
    if (!call.applied->inferred_for) return std::nullopt;
    const Solution& solution = call.applied->solution;
    return InferenceExplainer(lattice, call.application, *call.applied->inferred_for)
        .explain(solution, solution.is_guided ? call.application.expected : std::nullopt);
  } catch (const TypeTooLarge& limit) {
    return Remark{call.application.span, fmt::format("this call cannot be explained: {}", limit.what())};
  }
}

}  // namespace orc::typecheck
