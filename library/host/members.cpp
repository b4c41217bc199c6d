#include "library/host/members.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

#include "grammar/overloaded.hpp"
#include "grammar/wording.hpp"
#include "library/host/classes.hpp"
#include "library/host/signature.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"
#include "library/values/boxes.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

using Arguments = std::span<const Value>;

Response run_member(const Member& member, Args args) {
  return match(
      member.function,
      [&](void (*body)(Args)) {
        body(args);
        return publish_signal();
      },
      [&](bool (*body)(Args)) { return publish_boolean(body(args)); },
      [&](int (*body)(Args)) { return publish_integer(body(args)); },
      [&](std::int64_t (*body)(Args)) { return publish_integer(body(args)); },
      [&](std::size_t (*body)(Args)) { return publish_integer(static_cast<std::int64_t>(body(args))); },
      [&](double (*body)(Args)) -> Response { return Publish{decimal_of_double(body(args))}; },
      [&](char16_t (*body)(Args)) -> Response { return Publish{make_character(body(args))}; },
      [&](std::string (*body)(Args)) -> Response { return Publish{make_string(from_wtf8(body(args)))}; },
      [&](std::u16string (*body)(Args)) -> Response { return Publish{make_string(body(args))}; },
      [&](Value (*body)(Args)) -> Response { return Publish{body(args)}; },
      [&](Response (*body)(Args)) { return body(args); });
}

struct Form {
  Signature signature;
  Member member;

  /// How many of the arguments, from the first on, the parameters accept.
  [[nodiscard]] std::size_t accepted(Arguments arguments) const {
    std::size_t count = 0;
    while (count < arguments.size() && signature.parameters[count].accepts(arguments[count])) ++count;
    return count;
  }
};
using Forms = std::vector<Form>;

const Form* chosen_form(const Forms& forms, Arguments arguments) {
  for (const Form& form : forms)
    if (form.signature.parameters.size() == arguments.size() && form.accepted(arguments) == arguments.size())
      return &form;
  return nullptr;
}

/// Says what the forms that get furthest need at that point.
[[noreturn]] void reject_arguments(const Forms& forms, std::string_view name, Arguments arguments) {
  std::map<std::size_t, std::string> needs;
  for (const Form& form : forms) {
    if (form.signature.parameters.size() != arguments.size()) continue;
    const std::size_t place = form.accepted(arguments);
    const std::string noun = form.signature.parameters[place].noun();
    std::string& need = needs[place];
    if (need.find(noun) == std::string::npos) need += (need.empty() ? "" : " or ") + noun;
  }
  if (!needs.empty()) throw BadArgument(needs.rbegin()->first, needs.rbegin()->second);
  throw SiteError(std::string(name) + " cannot take " + grammar::counted(arguments.size(), "argument"));
}

Effect effect_of_form(const Form* form, Arguments arguments) {
  if (form == nullptr) return Effect::Pure;
  const bool reads = form->member.shows_arguments && std::ranges::any_of(arguments, shows_state);
  return reads ? Effect::Stateful : form->member.effect;
}

Site site_of_forms(std::string_view name, Forms all) {
  const auto forms = std::make_shared<const Forms>(std::move(all));
  Site site = untyped_site(name, Effect::Pure, Site::any_number, 0, [forms, name](Call& call) {
    const Form* form = chosen_form(*forms, call.arguments);
    if (form == nullptr) reject_arguments(*forms, name, call.arguments);
    return run_member(form->member, Args(call));
  });
  bool effect_varies = false;
  for (const auto& [signature, member] : *forms) {
    site.types.push_back(std::string("lambda").append(signature.type));
    site.least_arguments = std::min(site.least_arguments, signature.parameters.size());
    site.most_arguments = std::max(site.most_arguments, signature.parameters.size());
    site.effect = std::max(site.effect, member.effect);
    effect_varies = effect_varies || member.shows_arguments || member.effect != forms->front().member.effect;
  }
  if (effect_varies)
    site.effect_on = [forms](Arguments given) { return effect_of_form(chosen_form(*forms, given), given); };
  if (site.effect == Effect::Random)
    site.range = [forms](const Value& self, Arguments given, const Store& store) -> std::uint64_t {
      const Form* form = chosen_form(*forms, given);
      return form != nullptr && form->member.range != nullptr ? form->member.range(self, given, store) : 1;
    };
  return site;
}

Value final_field(Value content) {
  static const Class references =
      Members()
          .pure({
              {"read() :: A", [](Args a) { return a.self().parts()[0]; }},
              {"write(A) :: Signal", [](Args) { throw SiteError("a final field cannot be changed"); }},
          })
          .values("FinalField[A]");
  return make_instance(references, std::move(content));
}

}  // namespace

Members::Members() = default;
Members::Members(const Members& other) = default;
Members::~Members() = default;

Members& Members::with(Effect effect, Rows rows) {
  for (const Member& row : rows) rows_.emplace_back(row).effect = effect;
  return *this;
}

Members& Members::showing(Rows rows) {
  for (const Member& row : rows) rows_.emplace_back(row).shows_arguments = true;
  return *this;
}

Members& Members::constant(std::string_view name, std::string_view type, Value (*value)()) {
  fields_.push_back({std::string(name), "Ref[" + std::string(type) + "]",
                     [value](const Value&) { return final_field(value()); }});
  return *this;
}

Members& Members::field(std::string_view name, std::string_view type, Value (*reference)()) {
  fields_.push_back(
      {std::string(name), std::string(type), [reference](const Value&) { return reference(); }});
  return *this;
}

Members& Members::number(std::string_view name, std::string_view numeral) {
  fields_.push_back({std::string(name),
                     numeral.find('.') == std::string_view::npos ? "Ref[Integer]" : "Ref[Number]",
                     [numeral](const Value&) { return final_field(parse_numeral(numeral).value()); }});
  return *this;
}

Class Members::named(std::string name, std::string_view constructor_name) const {
  std::map<std::string_view, Forms> by_name;
  for (const Member& row : rows_)
    for (Signature& signature : read_signatures(row.signatures)) {
      Forms& forms = by_name[signature.name];
      forms.push_back({std::move(signature), row});
    }
  Class type{.name = std::move(name), .properties = fields_};
  type.methods.reserve(by_name.size());
  for (auto& [key, forms] : by_name) {
    if (key.empty()) {
      type.call = site_of_forms(constructor_name, std::move(forms));
    } else {
      type.methods.push_back(site_of_forms(key, std::move(forms)));
    }
  }
  return type;
}

Class Members::instances(std::string_view declaration,
                         std::string (*text)(const Value&, const Store&)) const {
  constexpr std::string_view below = " <: ";
  const std::size_t end = declaration.find(below);
  const std::string_view own = declaration.substr(0, end);
  Class type = named(std::string(head_of_type(own)), {});
  if (const std::string_view brackets = own.substr(type.name.size()); !brackets.empty())
    for (const std::string_view name : split_outside_brackets(brackets.substr(1, brackets.size() - 2), ','))
      type.type_parameters.emplace_back(name);
  if (end != std::string_view::npos)
    for (const std::string_view super : split_outside_brackets(declaration.substr(end + below.size()), '&'))
      type.supertypes.emplace_back(super);
  type.nullable = true;
  type.text = text;
  return type;
}

Class Members::values(std::string_view declaration, std::string (*text)(const Value&, const Store&)) const {
  Class type = instances(declaration, text);
  type.by_contents = true;
  return type;
}

Class Members::proxy(std::string_view name) const {
  Class type = named("class " + std::string(name), name);
  type.by_contents = true;
  return type;
}

}  // namespace orc::library
