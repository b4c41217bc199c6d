#pragma once

// The generated parts of docs/library.md.

#include <set>
#include <string>

#include "library/catalog.hpp"
#include "tools/library_doc/markdown.hpp"

namespace orc::library_doc {

/// What the parts written so far have shown, and so what is left for the later ones.
struct Mentions {
  std::set<std::string> locations;  ///< Those that the prelude imports.
  Texts types;
};

/// One section for each file. Throws std::runtime_error if a name has no comment.
std::string prelude_sections(const library::Catalog& catalog, Mentions& mentions);

/// The sites that a program must import.
std::string other_sites_section(const library::Catalog& catalog, Mentions& mentions);

/// The members of the host classes, and of every other class that a type leads to.
std::string class_sections(const library::Catalog& catalog, const Mentions& mentions);

/// The names of the older dialects.
std::string dialects_section();

}  // namespace orc::library_doc
