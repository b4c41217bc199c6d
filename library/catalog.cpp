#include "library/catalog.hpp"

#include <array>
#include <utility>

#include "library/dialects/sites.hpp"
#include "library/formats/sites.hpp"
#include "library/formats/xml.hpp"
#include "library/host/classes.hpp"
#include "library/host/registry.hpp"
#include "library/sites/tables.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

constexpr std::array site_tables{operator_sites, structure_sites, text_sites,   time_sites,
                                 random_sites,   reference_sites, array_sites,  channel_sites,
                                 counting_sites, interval_sites,  format_sites, outside_sites,
                                 iterable_sites};

/// The imports that are records of `apply` and `unapply`.
constexpr std::array<std::pair<std::string_view, Value (*)()>, 8> pattern_records{{
    {"orc.lib.builtin.structured.SomeSite", builtin::some},
    {"orc.lib.builtin.structured.NoneSite", builtin::none},
    {"orc.lib.builtin.structured.ConsSite", cons_pattern},
    {"orc.lib.builtin.structured.NilSite", nil_pattern},
    {"orc.lib.xml.XMLElementSite", xml_element_pattern},
    {"orc.lib.xml.XMLTextSite", xml_text_pattern},
    {"orc.lib.xml.XMLCDataSite", xml_cdata_pattern},
    {"orc.lib.xml.XMLAttributesSite", xml_attributes_pattern},
}};

struct NamedType {
  std::string_view package;  ///< The location is `PACKAGE.NAMEType`.
  std::string_view name;
  const Class& (*members)() = nullptr;
};

constexpr std::string_view base_types = "orc.types.";
constexpr std::string_view structured_types = "orc.lib.builtin.structured.";
constexpr std::string_view state_types = "orc.lib.state.types.";

constexpr std::array<NamedType, 19> named_types{{
    {base_types, "String", string_class},
    {base_types, "Number", number_class},
    {base_types, "Integer", integer_class},
    {base_types, "Boolean", boolean_class},
    {base_types, "Signal"},
    {"orc.lib.xml.", "XML", xml_class},
    {"orc.lib.web.", "HTTP", http_class},
    {structured_types, "List"},
    {structured_types, "Option"},
    {state_types, "Cell", cell_class},
    {state_types, "Ref", ref_class},
    {state_types, "Semaphore", semaphore_class},
    {state_types, "Counter", counter_class},
    {state_types, "Channel", channel_class},
    {state_types, "BoundedChannel", bounded_channel_class},
    {state_types, "SyncChannel", sync_channel_class},
    {state_types, "Array", array_class},
    {state_types, "Interval", interval_class},
    {state_types, "Intervals", intervals_class},
}};

const Site* library_site(std::string_view location) {
  for (const auto& table : site_tables)
    for (const Export& entry : table())
      if (entry.location == location) return &entry.site;
  return nullptr;
}

/// The library's sites that are classes as well, by the location of their constructor.
constexpr std::array<std::pair<std::string_view, const Class& (*)()>, 2> library_classes{{
    {"orc.lib.state.Interval", interval_class},
    {"orc.lib.state.Intervals", intervals_class},
}};

const Class& library_proxy(std::string_view location) {
  static const auto proxies = [] {
    std::map<std::string_view, Class> made;
    for (const auto& [known, instances] : library_classes)
      made[known] = {.name = "class " + instances().name, .call = *library_site(known), .by_contents = true};
    return made;
  }();
  return proxies.at(location);
}

std::span<const Class* const> classes_of(const OldLibrary* library) {
  return library == nullptr ? std::span<const Class* const>{} : library->classes;
}

}  // namespace

Catalog Catalog::in_dialect(const grammar::Dialect& dialect) const {
  Catalog catalog = *this;
  catalog.old_ = old_library(dialect);
  return catalog;
}

std::optional<Value> Catalog::find_site(std::string_view location) const {
  if (const auto added = added_.find(location); added != added_.end()) return Value::site(*added->second);
  if (old_ != nullptr) {
    location = present_location(location);
    for (const Export& entry : old_->sites)
      if (entry.location == location) return Value::site(entry.site);
  }
  if (const Site* site = library_site(location)) return Value::site(*site);
  for (const auto& [known, make] : pattern_records)
    if (known == location) return make();
  return std::nullopt;
}

std::optional<HostClass> Catalog::find_class(std::string_view location) const {
  for (const NativeClass& native : native_classes())
    if (native.location == location)
      return HostClass{make_instance(native.proxy()), &native.proxy(), &native.instances()};
  for (const auto& [known, instances] : library_classes)
    if (known == location)
      return HostClass{make_instance(library_proxy(known)), &library_proxy(known), &instances()};
  return std::nullopt;
}

std::optional<std::string> Catalog::find_type(std::string_view location) const {
  if (location == "orc.types.Top") return "Top";
  if (location == "orc.types.Bot") return "Bot";
  for (const NamedType& type : named_types)
    if (location == std::string(type.package).append(type.name).append("Type")) return std::string(type.name);
  for (const Class* type : classes_of(old_))
    if (location == std::string(state_types).append(type->name).append("Type")) return type->name;
  return std::nullopt;
}

const Class* Catalog::class_named(std::string_view name) const {
  for (const Class* type : classes_of(old_))
    if (type->name == name) return type;
  for (const NamedType& type : named_types)
    if (type.name == name && type.members != nullptr) return &type.members();
  return native_class_named(name);
}

std::vector<std::string> Catalog::site_locations() const {
  std::vector<std::string> locations;
  if (old_ != nullptr)
    for (const Export& entry : old_->sites) locations.emplace_back(entry.location);
  for (const auto& table : site_tables)
    for (const Export& entry : table()) locations.emplace_back(entry.location);
  for (const auto& record : pattern_records) locations.emplace_back(record.first);
  for (const auto& added : added_) locations.push_back(added.first);
  return locations;
}

std::vector<std::string> Catalog::class_locations() const {
  std::vector<std::string> locations;
  for (const NativeClass& native : native_classes()) locations.emplace_back(native.location);
  return locations;
}

void Catalog::add_site(std::string location, std::shared_ptr<const Site> site) {
  added_.insert_or_assign(std::move(location), std::move(site));
}

Value builtin::let() {
  static const Site& site = *library_site("orc.lib.builtin.Let");
  return Value::site(site);
}

Value builtin::tuple() {
  static const Site& site = *library_site("orc.lib.builtin.structured.TupleConstructor");
  return Value::site(site);
}

Value builtin::make_site() {
  static const Site& site = *library_site("orc.lib.builtin.MakeSite");
  return Value::site(site);
}

Value builtin::vclock() {
  static const Site& site = *library_site("orc.lib.time.Vclock");
  return Value::site(site);
}

}  // namespace orc::library
