#include "core/imports.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

#include "core/suggestion.hpp"
#include "grammar/dialect.hpp"

namespace orc::core {
namespace {

std::string_view last_component(std::string_view location) {
  return location.substr(location.rfind('.') + 1);
}

/// Most locations share a long prefix, so only their last components tell how close they are.
std::vector<std::string> suggest_location(std::string_view location, const std::vector<std::string>& known) {
  std::vector<std::string_view> names(known.size());
  std::ranges::transform(known, names.begin(), last_component);
  const auto nearest = nearest_name(last_component(location), names);
  if (!nearest) return {};
  return {fmt::format("did you mean \"{}\"?", *std::ranges::find(known, *nearest, last_component))};
}

std::string note_on_kind(std::string_view kind, const grammar::Import& import) {
  const bool is_bare = import.location_span.source->dialect->syntax.bare_addresses;
  return fmt::format("it is a {0}: use `{1}{0}`", kind, is_bare ? "" : "import ");
}

}  // namespace

std::optional<library::Value> import_site(const grammar::Import& import, const library::Catalog& catalog,
                                          grammar::Diagnostics& diagnostics) {
  if (auto site = catalog.find_site(import.location)) return site;
  diagnostics.error(import.location_span, fmt::format("there is no site {}", import.location_span.text()),
                    catalog.find_class(import.location)
                        ? std::vector<std::string>{note_on_kind("class", import)}
                        : suggest_location(import.location, catalog.site_locations()));
  return std::nullopt;
}

std::optional<library::Value> import_class(const grammar::Import& import, const library::Catalog& catalog,
                                           grammar::Diagnostics& diagnostics) {
  if (const auto found = catalog.find_class(import.location)) return found->proxy;
  const std::vector<std::string> known = catalog.class_locations();
  std::vector<std::string> notes = catalog.find_site(import.location)
                                       ? std::vector<std::string>{note_on_kind("site", import)}
                                       : suggest_location(import.location, known);
  std::vector<std::string_view> names(known.size());
  std::ranges::transform(known, names.begin(), last_component);
  notes.push_back(
      fmt::format("there is no JVM; only these Java classes exist natively: {}", fmt::join(names, ", ")));
  notes.emplace_back("any other service can be a plug-in site: see `orc-run --plugin` in docs/embedding.md");
  diagnostics.error(import.location_span, fmt::format("there is no class {}", import.location_span.text()),
                    std::move(notes));
  return std::nullopt;
}

}  // namespace orc::core
