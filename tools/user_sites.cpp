#include "tools/user_sites.hpp"

#include <fmt/core.h>

#include "grammar/parse.hpp"
#include "library/sites/define.hpp"
#include "orc/program.hpp"
#include "typecheck/errors.hpp"
#include "typecheck/library_types.hpp"

namespace orc::tools {
namespace {

[[noreturn]] void refuse_type(const embed::Site& site, const std::string& why) {
  throw embed::Error(fmt::format("the site \"{}\" has the faulty type `{}`: {}", site.name, site.type, why));
}

std::size_t arity_of(const embed::Site& site) {
  const grammar::Source source{.name = site.name, .text = site.type};
  grammar::Diagnostics diagnostics;
  const std::optional<grammar::Type> type = grammar::parse_type(source, diagnostics);
  if (!type) refuse_type(site, diagnostics.all().front().message);
  const auto* function = std::get_if<grammar::FunctionType>(&type->form);
  if (function == nullptr)
    refuse_type(site, "it must be a function type, such as `lambda(Integer) :: String`");
  return function->parameters.size();
}

std::shared_ptr<const library::Site> declaration_of(const embed::Site& site, typecheck::LibraryTypes& types) {
  const std::size_t arity = arity_of(site);
  const auto declared = std::make_shared<library::Site>(
      library::untyped_site(site.name.substr(site.name.rfind('.') + 1), library::Effect::Outside, arity,
                            arity, [](library::Call&) { return library::AskOutside{}; }));
  declared->types = {site.type};
  try {
    types.type_of(library::Value::site(*declared));
  } catch (const typecheck::TypeError& error) {
    refuse_type(site, error.notes.empty() ? error.message : error.notes.front());
  }
  return declared;
}

}  // namespace

Handlers declare_sites(const std::vector<embed::Site>& sites, library::Catalog& catalog) {
  if (sites.empty()) return {};
  typecheck::Types types;
  typecheck::LibraryTypes library_types(types, catalog);
  Handlers handlers;
  for (const embed::Site& site : sites) {
    if (site.name.empty() || site.name.ends_with('.')) throw embed::Error("a site has no name");
    if (!site.handler) throw embed::Error(fmt::format("the site \"{}\" has no handler", site.name));
    if (catalog.find_site(site.name))
      throw embed::Error(fmt::format("there is already a site \"{}\"", site.name));
    auto declared = declaration_of(site, library_types);
    handlers.emplace(declared.get(), site.handler);
    catalog.add_site(site.name, std::move(declared));
  }
  return handlers;
}

}  // namespace orc::tools
