// The names of the prelude, with the comments above them, and the sites that it leaves out.

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <string_view>

#include "core/front_end.hpp"
#include "grammar/overloaded.hpp"
#include "grammar/parse.hpp"
#include "grammar/print.hpp"
#include "library/data.hpp"
#include "tools/library_doc/sections.hpp"
#include "typecheck/typecheck.hpp"

namespace orc::library_doc {
namespace {

constexpr std::string_view comment_mark = "-- ";

struct Entry {
  std::string name;
  std::string kind;
  std::optional<Texts> types;  ///< Nothing for a type or a class.
};

grammar::Source bundled_source(std::string_view name) {
  const auto files = library::bundled_files();
  const auto file = std::ranges::find(files, name, &library::BundledFile::name);
  if (file == files.end()) throw std::runtime_error("no bundled file is called " + std::string(name));
  return {.name = std::string(name), .text = std::string(file->text), .bundled = true};
}

std::vector<grammar::Declaration> declarations_of(const grammar::Source& source) {
  grammar::Diagnostics diagnostics;
  auto declarations = grammar::parse_declarations(source, diagnostics);
  if (!declarations) throw std::runtime_error(source.name + ": " + diagnostics.all().front().message);
  return *std::move(declarations);
}

/// The comment lines with which a text ends, as one.
std::string closing_comment(std::string_view text) {
  Texts lines;
  while (text.ends_with('\n')) {
    text.remove_suffix(1);
    const std::string_view line = text.substr(text.rfind('\n') + 1);
    if (!line.starts_with(comment_mark)) break;
    lines.emplace(lines.begin(), line.substr(comment_mark.size()));
    text.remove_suffix(line.size());
  }
  return joined(lines, " ");
}

Texts site_types(const library::Value& imported, const std::string& label = {}) {
  Texts types;
  if (const library::Site* site = library::site_of(imported)) {
    for (const std::string& type : site->types) types.push_back(label + type);
  } else if (imported.is(library::Kind::Record)) {
    for (const std::string& key : library::keys_of(imported)) {
      const Texts member = site_types(*library::find_field(imported, key), key + " :: ");
      types.insert(types.end(), member.begin(), member.end());
    }
  }
  return types;
}

/// A function has its type in its signature, with the names that its author gave to the type parameters.
std::string signature_type(const grammar::Declaration& signature) {
  const std::string text = grammar::print(signature);
  const std::size_t name_end = text.starts_with("def (") ? text.find(')') + 1 : text.find_first_of("[(");
  return "lambda" + text.substr(name_end);
}

std::string inferred_type(const std::string& name) {
  const core::Options options;
  grammar::Sources sources;
  grammar::Diagnostics diagnostics;
  const auto program = core::resolve_program(sources.add({.text = name}), options, sources, diagnostics);
  const auto type =
      program ? typecheck::check_program(program->resolution, options.catalog, diagnostics) : std::nullopt;
  if (!type) throw std::runtime_error("`" + name + "` has no type: " + diagnostics.all().front().message);
  return *type;
}

Entry import_entry(const grammar::Import& import, const library::Catalog& catalog) {
  if (import.kind == grammar::Import::Kind::Type) return {import.name.text, "type"};
  if (import.kind == grammar::Import::Kind::Class) return {import.name.text, "class"};
  const std::optional<library::Value> site = catalog.find_site(import.location);
  if (!site) throw std::runtime_error("there is no site " + import.location);
  return {import.name.text, "site", site_types(*site)};
}

Entry entry_of(const grammar::Declaration& declaration, const library::Catalog& catalog) {
  return match(
      declaration.form, [&](const grammar::Import& import) { return import_entry(import, catalog); },
      [&](const grammar::Signature& d) {
        return Entry{d.name.text, "def", Texts{signature_type(declaration)}};
      },
      [](const grammar::Def& d) { return Entry{d.name.text, "def", Texts{}}; },
      [](const grammar::TypeAlias& d) { return Entry{d.name.text, "type", Texts{grammar::print(d.type)}}; },
      [](const grammar::Datatype& d) { return Entry{d.name.text, "type"}; },
      [](const grammar::Include& d) { return Entry{d.file, "include"}; },
      [](const grammar::Val& d) {
        const std::string name = grammar::print(d.pattern);
        return Entry{name, "val", Texts{inferred_type(name)}};
      });
}

std::string file_section(const grammar::Source& file, const library::Catalog& catalog, Mentions& mentions) {
  const std::string_view text = file.text;
  std::vector<Texts> rows;
  std::string function;
  for (const grammar::Declaration& declaration : declarations_of(file)) {
    const Entry entry = entry_of(declaration, catalog);
    if (std::holds_alternative<grammar::Def>(declaration.form) && entry.name == function) continue;
    function = entry.kind == "def" ? entry.name : "";
    const std::string comment = closing_comment(text.substr(0, declaration.span.begin));
    if (comment.empty())
      throw std::runtime_error(grammar::place_of(declaration.span) + ": `" + entry.name +
                               "` needs a comment");
    rows.push_back({code(entry.name), entry.kind, entry.types ? type_cell(*entry.types) : "", comment});

    if (const auto* import = std::get_if<grammar::Import>(&declaration.form))
      mentions.locations.insert(import->location);
    mentions.types.push_back(entry.types ? joined(*entry.types, " ") : entry.name);
  }
  return "\n### " + file.name + "\n\n" + closing_comment(text.substr(0, text.find('\n') + 1)) + "\n" +
         table({"name", "kind", "type", "meaning"}, rows);
}

}  // namespace

std::string prelude_sections(const library::Catalog& catalog, Mentions& mentions) {
  std::string text = "\n## The prelude\n\nThese names need no import.\n";
  const grammar::Source prelude = bundled_source("prelude.inc");
  for (const grammar::Declaration& include : declarations_of(prelude))
    text += file_section(bundled_source(std::get<grammar::Include>(include.form).file), catalog, mentions);
  return text;
}

std::string other_sites_section(const library::Catalog& catalog, Mentions& mentions) {
  Texts locations = catalog.site_locations();
  std::ranges::sort(locations);
  std::vector<Texts> rows;
  for (const std::string& location : locations) {
    const std::optional<library::Value> site = catalog.find_site(location);
    if (!site || mentions.locations.contains(location)) continue;
    const Texts types = site_types(*site);
    rows.push_back({code(location), type_cell(types)});
    mentions.types.push_back(joined(types, " "));
  }
  return "\n## Other sites\n\n`import site NAME = \"LOCATION\"` gives one of these a name.\n" +
         table({"location", "type"}, rows);
}

}  // namespace orc::library_doc
