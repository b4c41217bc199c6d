// Prints what follows the introduction in docs/library.md.

#include <exception>
#include <iostream>

#include "tools/library_doc/sections.hpp"

int main() {
  using namespace orc::library_doc;
  try {
    const orc::library::Catalog catalog;
    Mentions mentions;
    std::cout << prelude_sections(catalog, mentions);
    std::cout << other_sites_section(catalog, mentions);
    std::cout << class_sections(catalog, mentions);
    std::cout << dialects_section();
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
  }
}
