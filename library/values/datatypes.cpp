#include "library/values/datatypes.hpp"

#include "library/catalog.hpp"
#include "library/data.hpp"
#include "library/sites/define.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

struct TagBox final : InstanceBox {
  TagBox(const Class& tags, const ConstructorShape& its_shape) : InstanceBox(tags), shape(&its_shape) {}
  [[nodiscard]] const void* symbol() const override { return shape; }
  const ConstructorShape* shape;
};

std::optional<std::span<const Value>> slots_under(const Value& tag, const Value& value) {
  if (!value.is(Kind::Tagged)) return std::nullopt;
  const std::span<const Value> parts = value.parts();
  if (!parts[0].identical(tag)) return std::nullopt;
  return parts.subspan(1);
}

Response apply_tag(const Value& tag, const Call& call) {
  return Publish{make_compound(Kind::Tagged, tag, call.arguments)};
}

Response unapply_tag(const Value& tag, const Call& call) {
  if (const auto slots = slots_under(tag, call.arguments[0])) return Publish{condense(*slots)};
  return Halt{};
}

Response apply_declared(Call& call) {
  const ConstructorShape& shape = *call.self.as<TagBox>().shape;
  if (call.arguments.size() != shape.arity)
    return Fail{wrong_count(shape.name, shape.arity, shape.arity, call.arguments.size())};
  return apply_tag(call.self, call);
}

struct ConstructorSites {
  Site apply;
  Site unapply;
};

const ConstructorSites& declared_sites() {
  static const ConstructorSites sites{
      untyped_site("apply", Effect::Pure, 0, Site::any_number, apply_declared),
      untyped_site("unapply", Effect::Pure, 1, 1, [](Call& call) { return unapply_tag(call.self, call); })};
  return sites;
}

const ConstructorSites& some_sites() {
  static const ConstructorSites sites{
      pure_site("Some", {"lambda[A](A) :: Option[A]"},
                [](Call& call) { return apply_tag(Value::site(some_sites().apply), call); }),
      pure_site("Some.unapply", {"lambda[A](Option[A]) :: A"},
                [](Call& call) { return unapply_tag(Value::site(some_sites().apply), call); })};
  return sites;
}

const ConstructorSites& none_sites() {
  static const ConstructorSites sites{
      pure_site("None", {"lambda() :: Option[Bot]"},
                [](Call& call) { return apply_tag(Value::site(none_sites().apply), call); }),
      pure_site("None.unapply", {"lambda(Option[Top]) :: Signal"},
                [](Call& call) { return unapply_tag(Value::site(none_sites().apply), call); })};
  return sites;
}

bool is_method(const Value& value, const Site& site) {
  return value.is(Kind::Method) && value.as<MethodBox>().site == &site;
}

/// The tag in the record of a constructor; null for any other value.
const Value* tag_of(const Value& value) {
  if (!value.is(Kind::Record)) return nullptr;
  const auto& record = value.as<RecordBox>();
  using namespace std::string_view_literals;
  const std::vector<std::string>& keys = *record.keys;
  if (keys.size() != 2 || keys[0] != "apply"sv || keys[1] != "unapply"sv) return nullptr;
  const Value& apply = record.values[0];
  const Value& unapply = record.values[1];
  if (is_method(apply, declared_sites().apply) && is_method(unapply, declared_sites().unapply)) {
    const Value& tag = apply.as<MethodBox>().receiver;
    return tag.identical(unapply.as<MethodBox>().receiver) ? &tag : nullptr;
  }
  for (const ConstructorSites* sites : {&some_sites(), &none_sites()})
    if (apply.identical(Value::site(sites->apply)) && unapply.identical(Value::site(sites->unapply)))
      return &apply;
  return nullptr;
}

}  // namespace

Value make_constructor(const ConstructorShape& shape) {
  static const Class tags{.name = "Tag"};
  const Value tag = Value::boxed<TagBox>(Kind::Instance, tags, shape);
  return make_record({{"apply", make_method(declared_sites().apply, tag)},
                      {"unapply", make_method(declared_sites().unapply, tag)}});
}

Value builtin::some() {
  return pattern_record(some_sites().apply, some_sites().unapply);
}
Value builtin::none() {
  return pattern_record(none_sites().apply, none_sites().unapply);
}

bool is_constructor(const Value& value) {
  return tag_of(value) != nullptr;
}

std::optional<std::span<const Value>> slots_of(const Value& value, const Value& constructor) {
  const Value* tag = tag_of(constructor);
  return tag == nullptr ? std::nullopt : slots_under(*tag, value);
}

const std::string& tag_name(const Value& tag) {
  return tag.is(Kind::Site) ? tag.as_site().name : tag.as<TagBox>().shape->name;
}

std::optional<std::string> constructor_site_name(const Value& callee) {
  if (is_method(callee, declared_sites().apply)) return tag_name(callee.parts()[0]);
  if (is_method(callee, declared_sites().unapply)) return tag_name(callee.parts()[0]) + ".unapply";
  return std::nullopt;
}

}  // namespace orc::library
