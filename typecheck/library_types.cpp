#include "typecheck/library_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/parse.hpp"
#include "library/data.hpp"
#include "typecheck/errors.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck {
namespace {

/// Among the forms of `+`, record extension comes after the two on numbers.
constexpr std::size_t place_of_extension = 2;

/// The names in one type that the library has written.
class LibraryScope final : public TypeScope {
 public:
  LibraryScope(Types& types, LibraryTypes& library) : TypeScope(types), library_(library) {}

  TypeOperator meaning_of(const grammar::Name& use) override {
    if (const auto local = locals_.find(use.text); local != locals_.end()) return local->second;
    if (const auto named = library_.type_named(use.text)) return *named;
    throw TypeError({}, fmt::format("there is no type `{}`", use.text));
  }

  void define(const grammar::Name& binder, TypeOperator meaning) override {
    locals_.insert_or_assign(binder.text, meaning);
  }

 private:
  LibraryTypes& library_;
  std::map<std::string, TypeOperator> locals_;
};

bool is_imported_as(const library::Catalog& catalog, const library::Value& value, std::string_view location) {
  const auto site = catalog.find_site(location);
  return site && site->identical(value);
}

std::set<std::string> names_in(const library::Class& host) {
  std::set<std::string> names;
  for (const library::Site& method : host.methods) names.insert(method.name);
  for (const library::Property& property : host.properties) names.insert(property.name);
  return names;
}

}  // namespace

LibraryTypes::LibraryTypes(Types& types, const library::Catalog& catalog) : types_(types), catalog_(catalog) {
  // The classes of the base types may give them supertypes, which subtyping must know from the start.
  for (const std::string_view name : {"Number", "Integer", "String", "Boolean"}) {
    if (const library::Class* host = catalog.class_named(name)) family_of(*host);
  }
}

Type LibraryTypes::type_of(const library::Value& imported) {
  if (is_imported_as(catalog_, imported, "orc.lib.builtin.Let"))
    return types_.special(Special::Let, library::site_of(imported)->name);
  if (imported.identical(library::builtin::make_site())) return types_.special(Special::MakeSite, "MakeSite");
  if (imported.identical(library::builtin::tuple()))
    return types_.special(Special::MakeTuple, "TupleConstructor");
  if (imported.is(library::Kind::Record)) {
    Fields fields;
    for (const std::string& key : library::keys_of(imported)) {
      fields.emplace(key, type_of(*library::find_field(imported, key)));
    }
    return types_.record(fields, /*strict=*/true);
  }
  const library::Site* site = library::site_of(imported);
  if (site == nullptr) throw TypeError({}, "the library gives this site no type");
  if (const auto known = sites_.find(site); known != sites_.end()) return known->second;
  return sites_.emplace(site, type_of_site(*site)).first->second;
}

Type LibraryTypes::type_of_site(const library::Site& site) {
  const library::Value value = library::Value::site(site);
  std::vector<Type> forms = read_all(site.types, nullptr);
  if (forms.size() == 1 && site.most_arguments == library::Site::any_number)
    return types_.variadic(forms.front());
  if (types_.options().record_types && is_imported_as(catalog_, value, "orc.lib.math.Add")) {
    forms.insert(forms.begin() + place_of_extension, types_.special(Special::Extend, "record extension"));
  }
  const Type type = one_of(std::move(forms), site.name);
  return is_imported_as(catalog_, value, "orc.lib.time.Vawait") ? types_.strict(type) : type;
}

std::optional<TypeOperator> LibraryTypes::type_named(std::string_view name) {
  if (name == "Top") return TypeOperator{0, types_.top()};
  if (name == "Bot") return TypeOperator{0, types_.bot()};
  if (name == "Signal") return TypeOperator{0, types_.signal()};
  if (const Family* family = types_.built_in(name)) return operator_of(types_, *family);
  if (const library::Class* host = catalog_.class_named(name)) return operator_of(types_, family_of(*host));
  return std::nullopt;
}

const Family& LibraryTypes::family_of(const library::Class& host) {
  if (const auto known = families_.find(&host); known != families_.end()) return *known->second;
  Family* family = types_.built_in(host.name);
  if (family == nullptr) {
    family = &types_.declare(host.name, std::vector(host.type_parameters.size(), Variance::Invariant));
    family->nullable = host.nullable;
  }
  // Entered first, because its supertypes and members may mention it.
  families_.emplace(&host, family);
  classes_.emplace(family, &host);
  describe(*family, host);
  return *family;
}

void LibraryTypes::describe(Family& family, const library::Class& host) {
  for (const Type supertype : read_all(host.supertypes, &host)) {
    if (std::ranges::count(family.supertypes, supertype) == 0) family.supertypes.push_back(supertype);
  }
  if (!host.structural) return;
  Fields fields;
  for (const std::string& key : names_in(host)) fields.emplace(key, *declared_member(host, key));
  family.structure = types_.record(fields);
}

/// The type parameters of `owner` become Parameters.
Type LibraryTypes::read(const std::string& text, const library::Class* owner) {
  const grammar::Source source{.name = "library", .text = text, .bundled = true};
  std::vector<grammar::Name> parameters;
  if (owner != nullptr) {
    for (const std::string& name : owner->type_parameters) parameters.push_back({name, {}});
  }
  try {
    grammar::Diagnostics complaints;
    const auto written = grammar::parse_type(source, complaints);
    if (!written) throw TypeError({}, complaints.all().front().message);
    LibraryScope scope(types_, *this);
    const std::vector<Type> variables = scope.define_variables(parameters);
    return abstract(types_, scope.read(*written), variables);
  } catch (const TypeError& error) {
    throw TypeError({}, fmt::format("the library declares the faulty type `{}`", text), {error.message});
  }
}

std::vector<Type> LibraryTypes::read_all(const std::vector<std::string>& texts, const library::Class* owner) {
  std::vector<Type> all;
  all.reserve(texts.size());
  for (const std::string& text : texts) all.push_back(read(text, owner));
  return all;
}

Type LibraryTypes::one_of(std::vector<Type> alternatives, const std::string& name) {
  if (alternatives.empty())
    return types_.options().untyped_is_bot ? types_.bot() : types_.special(Special::Untyped, name);
  return alternatives.size() == 1 ? alternatives.front() : types_.overloaded(std::move(alternatives));
}

std::optional<Type> LibraryTypes::member_of(Type type, const std::string& key) {
  return select(type, key);
}

std::optional<Type> LibraryTypes::call_of(Type type) {
  return select(type, std::nullopt);
}

std::set<std::string> LibraryTypes::member_names(Type type) {
  if (type->is(Kind::Literal)) return member_names(types_.integer());
  if (!type->is(Kind::Nominal)) return {};
  const library::Class* host = class_of(type);
  std::set<std::string> names = host == nullptr ? std::set<std::string>{} : names_in(*host);
  for (const Type supertype : supertypes_of(types_, type)) names.merge(member_names(supertype));
  return names;
}

const library::Class* LibraryTypes::class_of(Type type) const {
  const auto host = classes_.find(type->family);
  return host == classes_.end() ? nullptr : host->second;
}

std::optional<Type> LibraryTypes::select(Type type, const Selector& selector) {
  if (type->is(Kind::Literal)) return select(types_.integer(), selector);
  if (!type->is(Kind::Nominal)) return std::nullopt;
  if (const library::Class* host = class_of(type)) {
    if (const auto member = declared_member(*host, selector)) return substitute(types_, *member, type->parts);
  }
  for (const Type supertype : supertypes_of(types_, type)) {
    if (const auto member = select(supertype, selector)) return member;
  }
  return std::nullopt;
}

std::optional<Type> LibraryTypes::declared_member(const library::Class& host, const Selector& selector) {
  if (const auto known = members_.find({&host, selector}); known != members_.end()) return known->second;
  std::vector<const library::Site*> sites;
  if (!selector && host.call) sites.push_back(&*host.call);
  for (const library::Site& method : host.methods) {
    if (method.name == selector) sites.push_back(&method);
  }
  std::vector<std::string> texts;
  for (const library::Site* site : sites) texts.insert(texts.end(), site->types.begin(), site->types.end());
  for (const library::Property& property : host.properties) {
    if (property.name == selector) texts.push_back(property.type);
  }
  std::optional<Type> member;
  if (!sites.empty() || !texts.empty()) member = one_of(read_all(texts, &host), selector.value_or(host.name));
  return members_[{&host, selector}] = member;
}

}  // namespace orc::typecheck
