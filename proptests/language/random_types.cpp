#include "proptests/language/random_types.hpp"

#include <array>

#include "typecheck/substitution.hpp"

namespace orc::testing {
namespace {

using typecheck::Type;
using typecheck::Variance;

class TypeGenerator {
 public:
  TypeGenerator(typecheck::Types& types, verify::Choices& choices) : types_(types), choices_(choices) {
    for (const Variance variance :
         {Variance::Unused, Variance::Covariant, Variance::Contravariant, Variance::Invariant}) {
      families_.push_back(&types.declare("Family" + std::to_string(families_.size()), {variance}));
    }
    typecheck::Family& heir = types.declare("Heir", {Variance::Invariant});
    heir.supertypes = {types.nominal(*families_[1], {types.parameter(0, 0)})};
    heir.nullable = families_[1]->nullable = true;
    families_.push_back(&heir);
    typecheck::Family& named_record = types.declare("Named");
    named_record.structure = types.record({{"a", types.integer()}, {"b", types.top()}});
    const Type on_integers = types.function({types.integer()}, types.integer());
    leaves_ = {types.integer(),
               types.number(),
               types.top(),
               types.bot(),
               types.literal("1"),
               types.literal("2"),
               types.string(),
               types.null(),
               types.nominal(named_record),
               on_integers,
               types.overloaded({on_integers, types.function({types.number()}, types.number())}),
               types.special(typecheck::Special::Let, "Let")};
  }

  /// Equal `shape`s give types that differ mostly in their leaves.
  Type draw(std::span<const std::size_t> shape) {
    if (shape.empty() || choices_.one_in(8)) return choices_.one_of(leaves_);
    const auto part = [&] { return choices_.part([&] { return draw(shape.subspan(1)); }); };
    if (shape.front() == 0) return types_.tuple({part(), part()});
    if (shape.front() == 1) return record(part);
    if (shape.front() == 2) return function(part);
    if (shape.front() == 3) return polymorphic_function(part);
    // Half of them are the covariant family and its heir.
    const std::size_t family = shape.front() == 4 ? 1 + 3 * choices_.below(2) : choices_.below(4);
    return types_.nominal(*families_[family], {part()});
  }

  static constexpr std::size_t shapes = 6;

 private:
  Type record(const std::function<Type()>& part) {
    typecheck::Fields fields;
    for (const char* key : {"a", "b"}) {
      if (!choices_.one_in(3)) fields.emplace(key, part());
    }
    return types_.record(fields);
  }

  Type function(const std::function<Type()>& part) {
    const Type parameter = part();
    const Type result = part();
    const Type apply = types_.function({parameter}, result);
    return choices_.one_in(4) ? types_.constructor(apply, types_.function({result}, parameter)) : apply;
  }

  Type polymorphic_function(const std::function<Type()>& part) {
    const std::array variable{types_.variable("X")};
    const Type parameter = choices_.one_in(3) ? part() : variable[0];
    const Type result = choices_.one_in(2) ? part() : variable[0];
    return generalize(types_, types_.function({parameter}, result), variable);
  }

  typecheck::Types& types_;
  verify::Choices& choices_;
  std::vector<typecheck::Family*> families_;
  std::vector<Type> leaves_;
};

}  // namespace

TypeSample random_types(verify::Choices& choices) {
  constexpr int count = 12;
  TypeSample sample{std::make_unique<typecheck::Types>(), {}};
  TypeGenerator generator(*sample.owner, choices);
  std::vector<std::size_t> shape(choices.below(3));
  for (std::size_t& level : shape) level = choices.below(TypeGenerator::shapes);
  for (int i = 0; i < count; ++i) sample.types.push_back(choices.part([&] { return generator.draw(shape); }));
  return sample;
}

}  // namespace orc::testing
