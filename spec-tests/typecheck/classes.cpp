// Inheritance between classes, and the types of sites that users add.

#include "spec-tests/support/catch.hpp"
#include "spec-tests/typecheck/checked.hpp"
#include "typecheck/inference.hpp"
#include "typecheck/library_types.hpp"
#include "typecheck/printing.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck::tests {
namespace {

/// Two classes that inherit from the library's `Channel`.
struct Hierarchy {
  Type stack_of(Type item) { return types.nominal(library.family_of(stack), {item}); }
  Type log_type() { return types.nominal(library.family_of(log)); }
  Type channel_of(Type item) { return substitute(types, library.type_named("Channel")->body, {{item}}); }

  library::Class stack{
      .name = "Stack",
      .type_parameters = {"E"},
      .supertypes = {"Channel[(E, E)]"},
      .nullable = true,
      .methods = {{.name = "fold", .types = {"lambda[R](lambda(E) :: R) :: R"}},
                  {.name = "peek", .types = {"lambda() :: E", "lambda(Integer) :: E"}}},
  };
  library::Class log{.name = "Log", .supertypes = {"Channel[(String, String)]"}};
  library::Catalog catalog;
  Types types;
  Lattice lattice{types};
  LibraryTypes library{types, catalog};
};

Checked check_with_site(std::vector<std::string> types, const std::string& goal) {
  core::Options options;
  options.catalog.add_site(
      "my.Site", std::make_shared<library::Site>(library::Site{.name = "Mine", .types = std::move(types)}));
  return check("import site Mine = \"my.Site\"\n" + goal, options);
}

}  // namespace

TEST_CASE_METHOD(Hierarchy, "a class is below its supertypes, and joins at them") {
  const Type strings = stack_of(types.string());
  CHECK(lattice.is_subtype(strings, channel_of(types.tuple({types.string(), types.string()}))));
  CHECK_FALSE(lattice.is_subtype(strings, channel_of(types.top())));
  CHECK(lattice.is_subtype(types.null(), strings));
  CHECK_FALSE(lattice.is_subtype(types.null(), log_type()));
  CHECK(to_string(lattice.join(strings, log_type())) == "Channel[(String, String)]");
  CHECK(to_string(lattice.join(stack_of(types.number()), log_type())) == "Top");
  CHECK(to_string(lattice.meet(strings, log_type())) == "Bot");
}

TEST_CASE_METHOD(Hierarchy, "type arguments are inferred through supertypes") {
  const Type item = types.variable("A");
  const Type take = generalize(types, types.function({channel_of(item)}, item), {{item}});
  const Inference inference = infer_type_arguments(lattice, take, {{stack_of(types.signal())}}, std::nullopt);
  CHECK(to_string(std::get<Solution>(inference).type_arguments.at(0)) == "(Signal, Signal)");
}

TEST_CASE_METHOD(Hierarchy, "members are inherited, polymorphic and overloaded") {
  const auto member = [&](const std::string& key) {
    return to_string(library.member_of(stack_of(types.number()), key).value());
  };
  CHECK(member("get") == "lambda() :: (Number, Number)");
  CHECK(member("fold") == "lambda[R](lambda(Number) :: R) :: R");
  CHECK(member("peek") == "(lambda() :: Number) & (lambda(Integer) :: Number)");
  CHECK_FALSE(library.member_of(log_type(), "peek").has_value());
}

TEST_CASE("the expected type takes part in the choice of an overload") {
  const std::vector<std::string> forms = {"lambda() :: Integer", "lambda() :: String"};
  CHECK(check_with_site(forms, "(Mine(), Mine() :: String)").type == "(Integer, String)");
}

TEST_CASE("a faulty type of an added site is an error at its import") {
  const std::vector<std::string> expected = {
      "1:20: the library declares the faulty type `lambda() :: Nothing`\nthere is no type `Nothing`"};
  CHECK(check_with_site({"lambda() :: Nothing"}, "Mine()").errors == expected);
  CHECK(check_with_site({"lambda("}, "Mine()").errors.size() == 1);
}

}  // namespace orc::typecheck::tests
